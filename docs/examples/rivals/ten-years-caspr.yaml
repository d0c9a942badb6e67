format: 1
title: Under CASPR, ten years of sponsored entry leave the price where it was
# fcm simulate ten-years-caspr.yaml
design: caspr
demand: [[500, 10], [1000, 0]]
resources:
  - { id: Fleet, kind: existing, mw: 400 }
  - { id: R01, kind: existing, delist: retirement, mw: 20, price: 3 }
  - { id: R02, kind: existing, delist: retirement, mw: 20, price: 3 }
  - { id: R03, kind: existing, delist: retirement, mw: 20, price: 3 }
  - { id: R04, kind: existing, delist: retirement, mw: 20, price: 3 }
  - { id: R05, kind: existing, delist: retirement, mw: 20, price: 3 }
  - { id: R06, kind: existing, delist: retirement, mw: 20, price: 3 }
  - { id: R07, kind: existing, delist: retirement, mw: 20, price: 3 }
  - { id: R08, kind: existing, delist: retirement, mw: 20, price: 3 }
  - { id: R09, kind: existing, delist: retirement, mw: 20, price: 3 }
  - { id: R10, kind: existing, delist: retirement, mw: 20, price: 3 }
years:
  - { resources: [{ id: S01, kind: sponsored, mw: 20, price: 1, floor: 12 }] }
  - { resources: [{ id: S02, kind: sponsored, mw: 20, price: 1, floor: 12 }] }
  - { resources: [{ id: S03, kind: sponsored, mw: 20, price: 1, floor: 12 }] }
  - { resources: [{ id: S04, kind: sponsored, mw: 20, price: 1, floor: 12 }] }
  - { resources: [{ id: S05, kind: sponsored, mw: 20, price: 1, floor: 12 }] }
  - { resources: [{ id: S06, kind: sponsored, mw: 20, price: 1, floor: 12 }] }
  - { resources: [{ id: S07, kind: sponsored, mw: 20, price: 1, floor: 12 }] }
  - { resources: [{ id: S08, kind: sponsored, mw: 20, price: 1, floor: 12 }] }
  - { resources: [{ id: S09, kind: sponsored, mw: 20, price: 1, floor: 12 }] }
  - { resources: [{ id: S10, kind: sponsored, mw: 20, price: 1, floor: 12 }] }
