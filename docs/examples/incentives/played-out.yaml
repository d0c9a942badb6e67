# fcm incentives played-out.yaml --tick 1 --play
format: 1
title: Played out, the marginal plant raises its offer to the next one's
design: mopr
demand: [[150, 12], [150, 0]]
resources:
  - { id: Base, kind: existing, mw: 100 }
  - { id: Margin, kind: existing, delist: dynamic, mw: 100, price: 4 }
  - { id: Spare, kind: existing, delist: dynamic, mw: 200, price: 6.5 }
