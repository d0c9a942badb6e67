title: Every fault in a file is reported at once
design: caspr
rules: { lumpy-pricing: side-paymnt }
demand: [[500, 8], [625, 14]]
resources:
  - { id: E1, kind: existing, mw: 300, prise: 4 }
  - { id: R1, kind: existing, zone: Maine, mw: -50 }
  - { id: S1, kind: sponsored, mw: 50 }
