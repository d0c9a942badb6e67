format: 1
title: Self-supply counts as a reduction, and its output is netted from load (2015 plan, Appendix B, footnotes 45 and 46)
settlement: load
price: 8
total-cso-mw: 33000
available-mw: 30000
rate: 2000
lses:
  - { id: A, peak-share: 0.1, self-supply-mw: 300 }
  - { id: B, peak-share: 0.9 }
events:
  - { hours: 1, load: { A: 2190, B: 19110 }, self-supply: { A: 300 } }
