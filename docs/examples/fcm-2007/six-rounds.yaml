format: 1
title: The clock falls for six rounds and stops at $6.50 (the slides' example)
# fcm run six-rounds.yaml
design: fcm-2007
icr: 30000
cone: 7.5
rounds: [9.5, 9, 8, 7.5, 7, 6]
resources:   # the slides give only totals, so the offers are chosen to match them
  - { id: Fleet, kind: existing, mw: 23000 }
  - { id: N1, kind: new, mw: 500, price: 9.25 }
  - { id: N2, kind: new, mw: 500, price: 8.5 }
  - { id: N3, kind: new, mw: 1000, price: 7.75 }
  - { id: N4, kind: new, mw: 250, price: 7.25 }
  - { id: N5, kind: new, mw: 750, price: 6.5 }
  - { id: N6, kind: new, mw: 200, price: 6.25 }
  - { id: N7, kind: new, mw: 6800, price: 5.75 }
