# fcm incentives two-tier-inflation.yaml --tick 0.25
format: 1
title: Proration makes a winner wish that it had lost
design: two-tier
demand: [[600, 12], [600, 0]]
resources:
  - { id: Fleet, kind: existing, mw: 300 }
  - { id: Cheap, kind: existing, delist: dynamic, mw: 200, price: 3.1 }
  - { id: Thin, kind: existing, delist: dynamic, mw: 50, price: 7.9 }
  - { id: Margin, kind: existing, delist: dynamic, mw: 200, price: 8.1 }
  - { id: Wind, kind: sponsored, mw: 200, price: 0, floor: 13 }
