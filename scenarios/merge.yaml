# yaml-language-server: $schema=schema/scenario.schema.json
version: 1
description: Two routes merge onto one runway.
seed: 1
routes:
  west: { file: dfw/west.csv, descentMach: 0.82, transitionCasKt: 310 }
  north: { file: dfw/north.csv, transitionCasKt: 290 }
forecast: { file: dfw/winds.csv }
aircraft:
  - { callsign: LEAD1, route: west, startS: 0 }
  - callsign: OWN1
    route: north
    startS: 635
    spacing: { lead: LEAD1, goalS: 120, law: none }
