format: 1
title: What new, losing, existing and retiring resources and load must post (2007 slides, Financial Assurance)
settlement: period
start: 2010-06
months: 1
cone: 7.50
suppliers:
  - { id: Winner, mw: 100, price: 4.50, new-mw: 100 }
  - { id: Loser, mw: 0, qualified-new-mw: 100 }
  - { id: Stayer, mw: 100, price: 4.50 }
  - { id: Retiree, mw: 100, price: 4.50, retiring: true }
lses:
  - { id: Town, peak-share: 1 }
