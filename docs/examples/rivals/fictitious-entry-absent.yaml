format: 1
title: Before any fictitious entry, CASPR's price is $8 and the no-MOPR price $6
# fcm compare fictitious-entry-absent.yaml --designs caspr,no-mopr
design: caspr
rules: { new-entry: paid }
demand: [[500, 10], [1000, 0]]
resources:
  - { id: Fleet, kind: existing, mw: 600 }
  - { id: S1, kind: sponsored, mw: 100, price: 1, floor: 12 }
