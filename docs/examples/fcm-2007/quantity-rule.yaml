format: 1
title: The clock stops on a ramp and 175 MW are deferred (the slides' de-list bids)
# fcm run quantity-rule.yaml
design: fcm-2007
icr: 30000
cone: 10
resources:
  - { id: Fleet, kind: existing, mw: 28300 }
  - { id: Export A, kind: existing, delist: export, mw: 100, price: 19 }
  - { id: Permanent, kind: existing, delist: permanent, mw: 200, price: 18 }
  - { id: Static, kind: existing, delist: static, mw: 400, price: 13 }
  - { id: Export B, kind: existing, delist: export, mw: 200, price: 10 }
  - { id: N1, kind: new, mw: 1525, price: 7.6 }
  - { id: N2, kind: new, mw: 1000, price: 16 }
