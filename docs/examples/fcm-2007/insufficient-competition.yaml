format: 1
title: With under 300 MW of new offers, existing capacity is held to 1.1 x CONE
# fcm run insufficient-competition.yaml
design: fcm-2007
icr: 1000
cone: 7.5
resources:
  - { id: Fleet, kind: existing, mw: 900 }
  - { id: N1, kind: new, mw: 100, price: 12 }
  - { id: N2, kind: new, mw: 100, price: 14 }
