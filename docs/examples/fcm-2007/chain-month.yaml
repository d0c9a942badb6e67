format: 1
title: Then Peaker bids to shed 80 MW for August, but holds only the 50 that it took on
# fcm run chain-month.yaml
design: reconfiguration
auction: chain-season.yaml
period: monthly
start: 2011-08
offers:
  - { id: Import, mw: 80, price: 2 }
bids:
  - { id: Peaker, mw: 80, price: 7 }
