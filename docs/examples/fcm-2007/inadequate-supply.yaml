format: 1
title: With too little on offer, new capacity gets 2 x CONE and existing 1.1 x CONE
# fcm run inadequate-supply.yaml
design: fcm-2007
icr: 1000
cone: 7.5
resources:
  - { id: Fleet, kind: existing, mw: 800 }
  - { id: Leaver, kind: existing, delist: static, mw: 100, price: 9 }
  - { id: N, kind: new, mw: 50, price: 6 }
