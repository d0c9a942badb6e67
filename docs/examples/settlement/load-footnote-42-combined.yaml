format: 1
title: B and C together use 55.556% of the load on 60% of the peak (2015 plan, Appendix B, footnote 42)
settlement: load
price: 8
total-cso-mw: 33000
available-mw: 30000
rate: 2000
lses:
  - { id: A, peak-mw: 12000 }
  - { id: B and C, peak-mw: 18000 }
events:
  - { hours: 1, load: { A: 12000, B and C: 15000 } }
