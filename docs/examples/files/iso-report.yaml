format: 1
title: Peak energy rent from a report in ISO New England's layout
settlement: period
start: 2024-06
months: 1
suppliers: [{ id: G, mw: 100, price: 4.50 }]
fuel-price: 3
prices:
  table: iso-report.csv
  columns: { energy-price: Locational Marginal Price }
  where: { Location Name: .H.INTERNAL_HUB }
