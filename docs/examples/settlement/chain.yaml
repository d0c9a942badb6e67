format: 1
title: A whole chain, from a simulation's second year through three reconfigurations (2007 slides)
settlement: period
start: 2011-06
months: 3
auction: ../fcm-2007/chain-month.yaml
lses:
  - { id: City, peak-share: 0.8 }
  - { id: Town, peak-share: 0.2 }
shortages:
  - { date: 2011-08-09, unavailable: { Import: 75, Own: 100 } }
