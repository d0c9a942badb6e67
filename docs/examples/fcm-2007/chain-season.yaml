format: 1
title: Then Fleet sheds 100 MW for July and August
# fcm run chain-season.yaml
design: reconfiguration
auction: chain-annual.yaml
period: seasonal
start: 2011-07
months: 2
offers:
  - { id: Import, mw: 150, price: 3 }
bids:
  - { id: Fleet, mw: 100, price: 4 }
