format: 1
title: Load pays its own zone's price, and the difference goes back by share (2015 plan, footnote 39)
# 500 MW of load in CT pay its $9, though 100 MW of their capacity stand in the pool at $4.
settlement: period
start: 2010-06
months: 1
zones: [{ id: ROP, price: 4 }, { id: CT, price: 9 }]
suppliers:
  - { id: Fleet, mw: 600, price: 4 }
  - { id: Local, mw: 400, price: 9 }
lses:
  - { id: Hartford, zone: CT, peak-share: 0.5 }
  - { id: Boston, zone: ROP, peak-share: 0.5 }
