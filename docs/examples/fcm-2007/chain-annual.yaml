format: 1
title: The chain's second year, reconfigured for 50 MW of growth that Old may not supply
# fcm run chain-annual.yaml
design: reconfiguration
auction: chain-forward.yaml
year: 2
zones:
  - { id: ROP, requirement-change-mw: 50 }
offers:
  - { id: Old, mw: 200, price: 1 }
  - { id: Peaker, mw: 100, price: 6 }
