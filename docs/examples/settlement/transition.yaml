format: 1
title: The four transition rates, on 100 MW that was available 90% of the time (2007 slides, Transition Costs)
settlement: transition
start: 2006-12
months: 42
suppliers:
  - { id: G, mw: 100, availability: 0.9 }
