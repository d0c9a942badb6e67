format: 1
title: A ratio of 1.1 is capped at 1, and the others carry what a stop-loss forgives (limits that the 2015 plan leaves out)
settlement: period
start: 2024-06
months: 1
rate: 9337
rules: { ratio-cap: 1, monthly-stop-loss: 5 }
suppliers:
  - { id: A, mw: 500, price: 4.50 }
  - { id: B, mw: 300, price: 4.50 }
  - { id: C, mw: 200, price: 4.50 }
events:
  - { start: 2024-06-18 17:00, hours: 1, system-load-mw: 1000, reserve-requirement-mw: 100, provided: { A: 620, B: 350, C: 0 } }
