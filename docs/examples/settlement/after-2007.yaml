format: 1
title: A 2007 auction passes on its awards, its CONE and Town's self-supply (2007 slides)
settlement: period
start: 2010-06
months: 1
auction:
  design: fcm-2007
  icr: 1000
  cone: 10
  resources:
    - { id: Fleet, kind: existing, mw: 700 }
    - { id: Own, kind: existing, mw: 200, self-supply: true, owner: Town }
    - { id: Winner, kind: new, mw: 400, price: 9, rationable: true }
    - { id: Loser, kind: new, mw: 400, price: 12 }
lses:
  - { id: City, peak-share: 0.75 }
  - { id: Town, peak-share: 0.25 }
shortages:
  - { date: 2010-06-15, unavailable: { Winner: 100, Own: 50 } }
