format: 1
title: Under forfeit, the same fictitious entrants earn nothing
# fcm run fictitious-entry-forfeit.yaml
design: caspr
rules: { new-entry: forfeit }
demand: [[500, 10], [1000, 0]]
resources:
  - { id: Fleet, kind: existing, mw: 600 }
  - { id: S1, kind: sponsored, mw: 100, price: 1, floor: 12 }
  # Neither means to build. Each offers low, to clear and then be bought out.
  - { id: F1, kind: new, mw: 50, price: 2 }
  - { id: F2, kind: new, mw: 50, price: 3 }
