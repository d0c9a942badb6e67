format: 1
title: Refused de-lists stay in, self-supply is unpaid, and tied dynamic bids share
# fcm run qualification.yaml
design: fcm-2007
icr: 1200
cone: 10
resources:
  - { id: Fleet, kind: existing, mw: 600, qualified-mw: 600 }
  - { id: Own, kind: existing, mw: 100, self-supply: true }
  - { id: Import, kind: existing, mw: 100, import: true }
  - { id: Withheld, kind: existing, delist: static, mw: 100, price: 11, monitor-rejects: true }
  - { id: Needed, kind: existing, delist: permanent, mw: 100, price: 12, needed-for-reliability: true }
  - { id: Entrant, kind: new, mw: 100, price: 4, commitment-years: 5 }
  - { id: D1, kind: existing, delist: dynamic, mw: 100, price: 5 }
  - { id: D2, kind: existing, delist: dynamic, mw: 300, price: 5 }
