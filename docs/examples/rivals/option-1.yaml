format: 1
title: A forecast of demand resources moves the curve left (2015 paper, Option 1)
# fcm run option-1.yaml
design: mopr
# Without the forecast, Fleet's 600 MW clear at $8.
forecast-reduction-mw: 50
demand: [[500, 10], [1000, 0]]
resources:
  - { id: Fleet, kind: existing, mw: 600 }
