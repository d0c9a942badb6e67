format: 1
title: Load reduction bids cut PJM's price to $175 (2015 paper, Appendix A)
# fcm run pjm-with-reductions.yaml
design: mopr
price-unit: mw-day
# The paper gives the two clearing points and the bids. The curve and the offers are ours, drawn through those points.
demand: [[165000, 450], [167185, 400], [171500, 175], [175000, 0]]
resources:
  - { id: A, kind: existing, mw: 151000 }
  - { id: B, kind: existing, mw: 1000, price: 120 }
  - { id: C, kind: existing, mw: 10000, price: 250 }
  - { id: D, kind: existing, mw: 5185, price: 350 }
  - { id: E, kind: existing, mw: 3000, price: 500 }
load-reductions:
  - { lse: W, mw: 6500, price: 50 }
  - { lse: X, mw: 8000, price: 100 }
  - { lse: Y, mw: 5000, price: 150 }
  - { lse: Z, mw: 3000, price: 200 }
