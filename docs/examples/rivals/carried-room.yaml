format: 1
title: The renewable exemption's unused room carries over, up to 600 MW
# fcm simulate carried-room.yaml
design: mopr-rtr
demand: [[5000, 10], [10000, 0]]
resources:
  - { id: Fleet, kind: existing, mw: 6000 }
years:
  - { resources: [{ id: Solar, kind: sponsored, mw: 50, price: 0, floor: 12, renewable: true }] }
  - {}
  - {}
  - {}
  - { resources: [{ id: Wind, kind: sponsored, mw: 700, price: 0, floor: 12, renewable: true }] }
  - {}
