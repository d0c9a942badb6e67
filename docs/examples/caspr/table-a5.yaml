format: 1
title: Substitution across two zones (CASPR paper, Tables A1 to A5)
# fcm run table-a5.yaml --all
# The paper prints $300K for S2 in Table A3. 75 MW at $3.20 is $240K, as its Table A5 has it.
design: caspr
demand: [[500, 14], [625, 8], [725, 5], [1000, 0]]
zones:
  - { id: ICZ, kind: import, curve: [[175, 6], [275, 2], [375, 0]] }
resources:
  - { id: E1, kind: existing, delist: static, mw: 300, price: 4 }
  - { id: E2, kind: existing, delist: static, mw: 175, price: 5, zone: ICZ }
  - { id: R1, kind: existing, delist: retirement, mw: 50, price: 6 }
  - { id: R2, kind: existing, delist: retirement, mw: 100, price: 7, zone: ICZ }
  - { id: S1, kind: sponsored, mw: 50, price: 0, floor: 9 }
  - { id: S2, kind: sponsored, mw: 75, price: 2, floor: 10 }
  - { id: S3, kind: sponsored, mw: 50, price: 4, floor: 11, zone: ICZ }
