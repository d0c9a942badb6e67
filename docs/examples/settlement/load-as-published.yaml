format: 1
title: A 300 MW reduction lowers the share and the allowances, and leaves two gaps (2015 plan, Appendix B, equations 3a and 5a)
settlement: load
price: 8
total-cso-mw: 33000
available-mw: 30000
rate: 2000
lses:
  - { id: A, peak-share: 0.1, reduction-mw: 300 }
  - { id: B, peak-share: 0.9 }
events:
  - { hours: 1, load: { A: 2700, B: 27300 } }
  - { hours: 1, load: { A: 1890, B: 19110 } }
