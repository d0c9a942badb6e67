format: 1
title: Penalties of 5% an event meet the daily, monthly and annual caps (2007 slides, Performance Requirements)
settlement: period
start: 2010-06
suppliers:
  - { id: G, mw: 100, price: 4.50 }
shortages: availability-shortages.csv
fuel-price: 7
prices: hot-day-prices.csv
