format: 1
title: The year after the CASPR paper's Table 7, with events and readings from tables
settlement: period
start: 2021-06
auction: ../caspr/table-7.yaml
rate: 5455
available-mw: 600
lses:
  - { id: City, peak-mw: 400 }
  - { id: Town, peak-mw: 200 }
events: after-caspr-events.csv
readings: after-caspr-readings.csv
