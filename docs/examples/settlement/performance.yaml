format: 1
title: Scores earn the rate, and what is left over follows obligations (2015 plan, Appendix B, on suppliers)
settlement: period
start: 2024-06
months: 1
rate: 5455
suppliers:
  - { id: A, mw: 500, price: 4.50 }
  - { id: B, mw: 300, price: 4.50 }
  - { id: C, mw: 200, price: 4.50 }
events:
  - { start: 2024-06-18 17:00, hours: 1, system-load-mw: 700, reserve-requirement-mw: 100, provided: { A: 500, B: 250, C: 0 } }
