# Written by: intrail check --update

version: 1
warnings: [cannot-slow]
aircraft:
  - {callsign: LEAD1, arrivalS: 965.07, fuelKg: 421.7}
  - {callsign: OWN1, arrivalS: 1084.83, fuelKg: 420.1}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.23
    speedCommands: 9
    speedReversals: 2
    minSeparationNm: 6.988
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [120, valid, achieve, false, 305, ~, 0.5]
      - [543, valid, achieve, false, 330, ~, 0.5]
      - [561, valid, achieve, false, 340, ~, 0.5]
      - [604, valid, achieve, false, 250, ~, 1]
      - [634, valid, achieve, false, 235, ~, 1]
      - [662, valid, achieve, false, 215, ~, 1]
      - [690, valid, achieve, false, 200, ~, 1]
      - [728, valid, achieve, false, 205, ~, 1]
      - [751, valid, achieve, false, 210, ~, 1]
      - [1085, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [120, -0.01, 983.1, 300]
      - [240, -1.6, 861.48, 305]
      - [360, -3.49, 739.61, 305]
      - [480, -3.3, 617.74, 305.1]
      - [600, 5.95, 491.88, 337.4]
      - [720, -20.39, 344.45, 274]
      - [840, -19.72, 225.22, 210]
      - [960, -9.41, 115.67, 210]
      - [1080, -0.28, 4.8, 210]
