format: 1
title: PJM's example before load bids to cut its peak (2015 paper, Appendix A)
# fcm run pjm-without-reductions.yaml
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
