# Written by: intrail check --update

version: 1
warnings: [cannot-slow]
aircraft:
  - {callsign: LEAD1, arrivalS: 965.07, fuelKg: 421.7}
  - {callsign: OWN1, arrivalS: 1084.47, fuelKg: 419.5}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.6
    speedCommands: 10
    speedReversals: 3
    minSeparationNm: 7.31
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [120, valid, achieve, false, 305, ~, 0.5]
      - [565, valid, achieve, false, 325, ~, 0.5]
      - [587, valid, achieve, false, 340, ~, 0.5]
      - [606, valid, achieve, false, 240, ~, 1]
      - [637, valid, achieve, false, 235, ~, 1]
      - [665, valid, achieve, false, 230, ~, 1]
      - [692, valid, achieve, false, 205, ~, 1]
      - [717, valid, achieve, false, 210, ~, 1]
      - [741, valid, achieve, false, 215, ~, 1]
      - [999, valid, achieve, false, 210, ~, 0.5]
      - [1085, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [120, -0.01, 983.1, 300]
      - [240, -1.6, 861.48, 305]
      - [360, -3.48, 739.61, 305]
      - [480, -3.3, 617.74, 305.1]
      - [600, 7.34, 493.3, 324.5]
      - [720, -16.41, 348.39, 272.9]
      - [840, -16.28, 228.65, 215]
      - [960, -8.56, 116.51, 215]
      - [1080, -0.65, 4.44, 210]
