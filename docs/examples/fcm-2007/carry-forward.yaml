format: 1
title: A 250 MW plant overshoots its zone's need, and the surplus holds the price until growth uses it up
# fcm simulate carry-forward.yaml
design: fcm-2007
icr: 1200
cone: 10
zones:
  - { id: CT, kind: import, lsr: 400 }
resources:
  - { id: Fleet, kind: existing, mw: 500 }
  - { id: Leaver, kind: existing, delist: dynamic, mw: 400, price: 3 }
  - { id: Local, kind: existing, zone: CT, mw: 300 }
  - { id: Lump, kind: new, zone: CT, mw: 250, price: 9 }
  - { id: Rival, kind: new, zone: CT, mw: 300, price: 14 }
years:
  - {}
  - { zone-growth-mw: { CT: 60 } }
  - { zone-growth-mw: { CT: 60 } }
  - { zone-growth-mw: { CT: 60 } }
