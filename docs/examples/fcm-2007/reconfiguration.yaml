format: 1
title: The ISO buys the 175 MW that were deferred and 25 MW of growth, while N1 sheds 50 MW
# fcm run reconfiguration.yaml
design: reconfiguration
period: annual
auction: quantity-rule.yaml
zones:
  - { id: ROP, requirement-change-mw: 25 }
offers:
  - { id: Uprate, mw: 100, price: 6 }
  - { id: Static, mw: 400, price: 13 }
bids:
  - { id: N1, mw: 50, price: 15 }
  - { id: Fleet, mw: 100, price: 4 }
