format: 1
title: A uses 44.444% of the load on 40% of the peak, and pays the others (2015 plan, Appendix B, footnote 42)
settlement: load
price: 8
total-cso-mw: 33000
available-mw: 30000
rate: 2000
lses:
  - { id: A, peak-mw: 12000 }
  - { id: B, peak-mw: 12000 }
  - { id: C, peak-mw: 6000 }
events:
  - { hours: 1, load: { A: 12000, B: 10000, C: 5000 } }
