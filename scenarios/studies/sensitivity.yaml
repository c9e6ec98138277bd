# yaml-language-server: $schema=../schema/experiment.schema.json
version: 1
description: Both laws away from the reference conditions
scenario: ../reference.yaml
runs: 200
seed: 2010
conditions:
  - { name: reference }
  - { name: missed commands, set: { pilot.missChance: 0.05 } }
  - { name: slow pilot, set: { pilot.delayS: 15, pilot.delaySdS: 6 } }
  - { name: rough wind, set: { weatherError.correlationFt: 3000, weatherError.correlationNm: 50 } }
  - { name: strong wind, set: { weatherError.windRmsKt: 15 } }
  - { name: look-ahead, set: { avionics.baseline.lookAheadS: 10 } }
grid:
  aircraft.*.spacing.law: [baseline, predictive]
