# yaml-language-server: $schema=scenario.schema.json
format: 1
title: Sponsored resources buy out two retiring plants

# caspr, mopr, no-mopr, mopr-rtr, two-tier or repricing. fcm compare runs them all.
design: caspr
rules:
  lumpy-pricing: uniform # or side-payment, no-loss
  new-entry: excluded    # or forfeit, paid

# The unit of every price: kw-month or mw-day.
price-unit: kw-month

# The demand curve as [MW, price] points, joined by straight lines.
demand: [[500, 14], [625, 8], [725, 5], [1000, 0]]

# A .csv, .tsv or .xlsx table beside this file, or a list such as
#   - { id: E1, kind: existing, mw: 300 }
# The kinds are existing, new and sponsored. A floor is the MOPR's least price.
resources: resources.csv

# A resource with no zone is in ROP, the rest of the pool. A zone's curve adds to ROP's price.
# zones:
#   - { id: ICZ, kind: import, curve: [[175, 6], [375, 0]] }

# For fcm simulate: one entry a year.
years:
  - {}
  - growth-mw: 25
    resources: [{ id: S4, kind: sponsored, mw: 80, price: 1, floor: 10 }]
