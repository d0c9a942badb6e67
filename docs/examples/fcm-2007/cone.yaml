format: 1
title: Three auctions at the floor take CONE from $7.50 to $4.9175, and then the collar ends
# fcm simulate cone.yaml
design: fcm-2007
icr: 1000
history: []
resources:
  - { id: Fleet, kind: existing, mw: 900 }
  - { id: Old, kind: existing, delist: dynamic, mw: 300, price: 2 }
years: [{}, {}, {}, {}]
