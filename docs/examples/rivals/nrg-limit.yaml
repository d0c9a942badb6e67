format: 1
title: The second price falls to 0 and sponsored revenue peaks halfway (NRG's slides)
# fcm sweep nrg-limit.yaml --vary S.mw=38.46:423.06:38.46
# The table gives sponsored MW and payments after proration, which does not move the peak.
design: two-tier
price-unit: mw-day
# NRG's slope of $0.26 per MW, through $100 at 1,000 MW.
demand: [[0, 360], [1384.615, 0.0001]]
resources:
  - { id: Fleet, kind: existing, mw: 1000 }
  - { id: S, kind: sponsored, mw: 200, price: 0, floor: 400 }
