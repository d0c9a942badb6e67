format: 1
title: A retiree that was bought out cannot come back through a monthly auction
# fcm run reconfiguration-barred.yaml
design: reconfiguration
period: monthly
auction: ../caspr/table-7.yaml
offers:
  - { id: R1, mw: 50, price: 1 }
  - { id: S3, mw: 50, price: 4 }
bids:
  - { id: E1, mw: 30, price: 6 }
