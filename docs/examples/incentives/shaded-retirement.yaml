# fcm incentives shaded-retirement.yaml --tick 0.25
format: 1
title: A retiree that would lose bids low, to be bought out
design: caspr
demand: [[600, 12], [600, 0]]
resources:
  - { id: Fleet, kind: existing, mw: 450 }
  - { id: Margin, kind: existing, delist: dynamic, mw: 200, price: 8.1 }
  - { id: Old, kind: existing, delist: retirement, mw: 50, price: 10.1 }
  - { id: Wind, kind: sponsored, mw: 80, price: 2.1, floor: 13 }
