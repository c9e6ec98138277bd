# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3217.77, fuelKg: 1655}
  - {callsign: OWN1, arrivalS: 3337.71, fuelKg: 1338.3}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.06
    speedCommands: 10
    speedReversals: 2
    minSeparationNm: 3.716
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [661, valid, achieve, false, ~, 0.79, 0.5]
      - [1000, valid, achieve, false, ~, 0.81, 0.5]
      - [2041, valid, achieve, false, 300, ~, 0.5]
      - [2496, valid, achieve, false, 265, ~, 0.5]
      - [2679, valid, achieve, false, 250, ~, 1]
      - [2908, valid, achieve, false, 215, ~, 0.5]
      - [3070, valid, achieve, false, 170, ~, 0.75]
      - [3120, valid, achieve, false, 170, ~, 1]
      - [3178, valid, achieve, false, 130, ~, 0.75]
      - [3299, valid, achieve, false, 135, ~, 0.5]
      - [3338, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [661, 15.22, 2717.9, 264.4]
      - [720, 16.06, 2658.4, 268.2]
      - [840, 17.43, 2537.01, 268.2]
      - [960, 18.79, 2415.61, 268.2]
      - [1080, 40.88, 2296.68, 275.7]
      - [1200, 36.7, 2172.48, 275.7]
      - [1320, 32.49, 2048.28, 275.7]
      - [1440, 28.25, 1924.08, 275.7]
      - [1560, 24.06, 1799.89, 275.7]
      - [1680, 19.85, 1675.69, 275.7]
      - [1800, 15.71, 1551.53, 275.7]
      - [1920, 11.55, 1427.43, 275.7]
      - [2040, 7.36, 1303.42, 299.3]
      - [2160, 3.87, 1180.09, 300]
      - [2280, 0.31, 1056.81, 300]
      - [2400, -3.19, 933.48, 300]
      - [2520, -6.67, 810.18, 293]
      - [2640, -4.68, 692.24, 265]
      - [2760, -3.73, 573.28, 250]
      - [2880, -3.73, 453.41, 250]
      - [3000, -4.54, 332.64, 215]
      - [3120, -2.22, 215.43, 185]
      - [3240, 3.14, 100.95, 131.2]
