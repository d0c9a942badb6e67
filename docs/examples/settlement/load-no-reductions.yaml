format: 1
title: A tenth of the peak pays for 3,300 MW and may use 3,000 or 2,100 MW (2015 plan, Appendix B, equations 1 to 6)
settlement: load
price: 8
total-cso-mw: 33000
available-mw: 30000
rate: 2000
lses:
  - { id: A, peak-share: 0.1 }
  - { id: B, peak-share: 0.9 }
events:
  - { hours: 1, load: { A: 3100, B: 26900 } }
  - { hours: 0.5, load: { A: 2000, B: 19000 } }
