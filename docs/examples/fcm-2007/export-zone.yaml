format: 1
title: An export zone closes last, at a lower price
# fcm run export-zone.yaml
design: fcm-2007
icr: 1000
cone: 10
zones:
  - { id: ME, kind: export, mcl: 300 }
resources:
  - { id: Fleet, kind: existing, mw: 600 }
  - { id: Leaver, kind: existing, delist: dynamic, mw: 200, price: 7 }
  - { id: Hydro, kind: existing, zone: ME, mw: 250 }
  - { id: Mill, kind: existing, delist: dynamic, zone: ME, mw: 200, price: 3 }
