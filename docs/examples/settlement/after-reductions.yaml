format: 1
title: A's cleared load reduction bid lowers its base charge, with the auction inline (2015 plan, Option 2B)
settlement: period
start: 2018-06
months: 1
auction:
  design: mopr
  demand: [[33300, 12], [33300, 0]]
  resources:
    - { id: Fleet, kind: existing, mw: 32000 }
    - { id: Entrant, kind: new, mw: 2000, price: 8, rationable: true }
  load-reductions: [{ lse: A, mw: 300, price: 5 }]
lses:
  - { id: A, peak-share: 0.1 }
  - { id: B, peak-share: 0.9 }
