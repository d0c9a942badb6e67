format: 1
title: New capacity needed rises from 800 to 1,700 MW as the price falls (the slides' de-list bids)
# fcm sweep quantity-rule-by-price.yaml --vary New.price=15.5:7.5:-0.25
design: fcm-2007
icr: 30000
cone: 10
resources:
  - { id: Fleet, kind: existing, mw: 28300 }
  - { id: Export A, kind: existing, delist: export, mw: 100, price: 19 }
  - { id: Permanent, kind: existing, delist: permanent, mw: 200, price: 18 }
  - { id: Static, kind: existing, delist: static, mw: 400, price: 13 }
  - { id: Export B, kind: existing, delist: export, mw: 200, price: 10 }
  - { id: New, kind: new, mw: 5000, price: 16, rationable: true }
