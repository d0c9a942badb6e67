format: 1
title: An entrant is paid though it never builds (CASPR paper, footnote 22)
# fcm run new-entry-paid.yaml
design: caspr
rules: { new-entry: paid }
demand: [[500, 14], [625, 8], [725, 5], [1000, 0]]
resources:
  - { id: E1, kind: existing, delist: static, mw: 300, price: 4 }
  - { id: E2, kind: existing, delist: static, mw: 175, price: 5 }
  - { id: R1, kind: existing, delist: retirement, mw: 50, price: 6 }
  - { id: N1, kind: new, mw: 100, price: 7 }
  - { id: S1, kind: sponsored, mw: 50, price: 0, floor: 9 }
  - { id: S2, kind: sponsored, mw: 75, price: 2, floor: 10 }
  - { id: S3, kind: sponsored, mw: 50, price: 4, floor: 11 }
