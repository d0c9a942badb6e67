format: 1
title: Demand response outside the energy market performs with reserves, and is dispatched at $999 (2015 plan, Scenario 1)
settlement: period
start: 2018-06
months: 1
rate: 2000
suppliers:
  - { id: G, mw: 900, price: 4.50 }
  - { id: D, mw: 100, price: 4.50, demand-resource: true, forward-reserve: 30000 }
events:
  - { start: 2018-06-18 16:00, hours: 1, system-load-mw: 700, reserve-requirement-mw: 100, energy-price: 400,
      provided: { G: 700 }, reserves: { D: 100 } }
  - { start: 2018-06-19 17:00, hours: 1, system-load-mw: 800, reserve-requirement-mw: 100, energy-price: 1200,
      provided: { G: 800, D: 100 } }
