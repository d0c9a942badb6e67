format: 1
title: The first auction's ceiling holds existing capacity to $10.50
# fcm run ceiling.yaml
design: fcm-2007
icr: 1000
history: []
resources:
  - { id: Fleet, kind: existing, mw: 900 }
  - { id: N1, kind: new, mw: 100, price: 12 }
  - { id: N2, kind: new, mw: 300, price: 12.5 }
  - { id: N3, kind: new, mw: 300, price: 13 }
