format: 1
title: A chain's forward auctions, in which Plant locks $9 for three years and Old leaves for good
# fcm simulate chain-forward.yaml
design: fcm-2007
icr: 1000
cone: 10
resources:
  - { id: Fleet, kind: existing, mw: 700 }
  - { id: Own, kind: existing, mw: 100, self-supply: true, owner: Town }
  - { id: Old, kind: existing, delist: permanent, mw: 200, price: 12 }
  - { id: Plant, kind: new, mw: 200, price: 8, commitment-years: 3 }
  - { id: Spare, kind: new, mw: 400, price: 9 }
years:
  - {}
  - { resources: [{ id: Peaker, kind: existing, delist: dynamic, mw: 100, price: 5 }] }
