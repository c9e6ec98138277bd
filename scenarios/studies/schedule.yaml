# yaml-language-server: $schema=../schema/experiment.schema.json
version: 1
description: An hour's schedule flown as planned, and with self-spacing
scenario: ../schedule/hour.yaml
runs: 200
seed: 2024
grid:
  weatherError.windRmsKt: [5, 10]
conditions:
  - { name: schedule alone, set: { aircraft.*.spacing.law: none } }
  - { name: with self-spacing, set: {} }
