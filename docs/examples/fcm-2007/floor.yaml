format: 1
title: At the first auction's floor of $4.50 all capacity clears and payments are prorated
# fcm run floor.yaml
design: fcm-2007
icr: 1000
history: []
resources:
  - { id: Fleet, kind: existing, mw: 1000 }
  - { id: N, kind: new, mw: 200, price: 3 }
