format: 1
title: An import zone closes first, at a higher price
# fcm run import-zone.yaml
design: fcm-2007
icr: 1000
cone: 10
zones:
  - { id: CT, kind: import, lsr: 400 }
resources:
  - { id: Fleet, kind: existing, mw: 600 }
  - { id: Leaver, kind: existing, delist: dynamic, mw: 200, price: 5 }
  - { id: Local, kind: existing, zone: CT, mw: 300 }
  - { id: C1, kind: new, zone: CT, mw: 100, price: 9 }
  - { id: C2, kind: new, zone: CT, mw: 400, price: 9.5 }
  - { id: C3, kind: new, zone: CT, mw: 400, price: 12 }
