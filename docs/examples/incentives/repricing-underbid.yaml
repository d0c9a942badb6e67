# fcm incentives repricing-underbid.yaml --tick 0.25
format: 1
title: An in-between resource bids below its cost
design: repricing
demand: [[600, 12], [600, 0]]
resources:
  - { id: Fleet, kind: existing, mw: 300 }
  - { id: Cheap, kind: existing, delist: dynamic, mw: 200, price: 3.1 }
  - { id: Between, kind: existing, delist: dynamic, mw: 50, price: 6.1 }
  - { id: Margin, kind: existing, delist: dynamic, mw: 200, price: 8.1 }
  - { id: Wind, kind: sponsored, mw: 200, price: 0, floor: 13 }
