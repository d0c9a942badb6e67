format: 1
title: A small offer at $9 closes for less than a large one at $8
# fcm run cheapest-close.yaml
design: fcm-2007
icr: 1000
cone: 10
resources:
  - { id: Fleet, kind: existing, mw: 900 }
  - { id: Large, kind: new, mw: 400, price: 8 }
  - { id: Small, kind: new, mw: 100, price: 9 }
