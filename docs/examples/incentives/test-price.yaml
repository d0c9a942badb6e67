# fcm incentives test-price.yaml --tick 0.25 --owner Near --owner Edge --owner Past --owner Far
# Each retiree's test price is its true cost. The price is $8.10, so the test bars a cost above $9, which is a ninth more.
format: 1
title: The test price stops shading, except within a ninth above the price
design: caspr
demand: [[600, 12], [600, 0]]
resources:
  - { id: Fleet, kind: existing, mw: 450 }
  - { id: Margin, kind: existing, delist: dynamic, mw: 200, price: 8.1 }
  - { id: Near, kind: existing, delist: retirement, mw: 50, price: 8.5, test-price: 8.5 }
  - { id: Edge, kind: existing, delist: retirement, mw: 50, price: 9, test-price: 9 }
  - { id: Past, kind: existing, delist: retirement, mw: 50, price: 9.01, test-price: 9.01 }
  - { id: Far, kind: existing, delist: retirement, mw: 50, price: 10.1, test-price: 10.1 }
  - { id: Wind, kind: sponsored, mw: 80, price: 2.1, floor: 13 }
