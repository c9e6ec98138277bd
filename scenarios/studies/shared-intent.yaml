# yaml-language-server: $schema=../schema/experiment.schema.json
version: 1
description: What the lead's announced plan buys, when ownship's forecast for the lead's route is right and when it is wrong
scenario: ../plans/intent.yaml
runs: 300
seed: 2017
grid:
  forecast.file: [../plans/wrong-forecast.csv, ../dfw/winds.csv]
conditions:
  - { name: no intent, set: { avionics.useIntent: false } }
  - { name: next 8 points, set: { aircraft.LEAD1.intent.points: 8 } }
  - { name: whole plan, set: {} }
