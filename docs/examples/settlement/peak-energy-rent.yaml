format: 1
title: Prices above the $154 strike come off all but demand resources, on a 25-hour day (2007 slides, Peak Energy Rent Adjustment)
settlement: period
start: 2010-11
months: 1
suppliers:
  - { id: G, mw: 100, price: 4.50 }
  - { id: D, mw: 20, price: 4.50, demand-resource: true }
fuel-price: 7
prices: long-day-prices.csv
