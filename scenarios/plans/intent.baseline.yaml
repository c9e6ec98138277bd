# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3200.82, fuelKg: 1703}
  - {callsign: OWN1, arrivalS: 3320.97, fuelKg: 1300.8}
pairs:
  - ownship: OWN1
    deliveryErrorS: 0.33
    speedCommands: 18
    speedReversals: 9
    minSeparationNm: 4.29
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [635, valid, achieve, false, ~, 0.78, 0.5]
      - [875, valid, achieve, false, ~, 0.79, 0.5]
      - [1275, valid, achieve, false, ~, 0.81, 0.5]
      - [2030, valid, achieve, false, 305, ~, 0.5]
      - [2062, valid, achieve, false, 290, ~, 0.5]
      - [2556, valid, achieve, false, 265, ~, 1]
      - [2609, valid, achieve, false, 275, ~, 0.5]
      - [2644, valid, achieve, false, 230, ~, 1]
      - [2730, valid, achieve, false, 245, ~, 0.75]
      - [2776, valid, achieve, false, 240, ~, 0.5]
      - [2891, valid, achieve, false, 225, ~, 0.5]
      - [2913, valid, achieve, false, 220, ~, 0.5]
      - [2982, valid, achieve, false, 235, ~, 0.5]
      - [3020, valid, maintain, false, 235, ~, 0.5]
      - [3043, valid, maintain, false, 225, ~, 0.5]
      - [3047, valid, maintain, false, 190, ~, 0.5]
      - [3093, valid, maintain, false, 180, ~, 0.5]
      - [3194, valid, maintain, false, 140, ~, 0.75]
      - [3215, valid, maintain, false, 145, ~, 1]
      - [3288, valid, maintain, false, 140, ~, 0.5]
      - [3321, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [635, 12.68, 2358.63, 264.4]
      - [720, 12.75, 2273.77, 264.4]
      - [840, 13.48, 2154.23, 264.4]
      - [960, 15.19, 2035.95, 268.2]
      - [1080, 13.28, 1914.49, 268.2]
      - [1200, 14.14, 1795.29, 268.2]
      - [1320, 7.97, 1668.86, 275.6]
      - [1440, 11.2, 1551.78, 275.7]
      - [1560, 6.03, 1426.94, 275.7]
      - [1680, 1.19, 1302.13, 275.7]
      - [1800, -5.51, 1175.43, 275.7]
      - [1920, -9.01, 1052.17, 275.7]
      - [2040, -14.3, 928.21, 302.7]
      - [2160, -13.09, 808.03, 290]
      - [2280, -13.89, 686.93, 290]
      - [2400, -14.99, 565.81, 290]
      - [2520, -15.98, 444.93, 290]
      - [2640, -13.71, 327.08, 273.9]
      - [2760, -13.26, 207.66, 244.8]
      - [2880, -6.04, 95.35, 240]
      - [3000, 27.45, 348.04, 221.4]
      - [3120, 15.66, 216.04, 201.9]
      - [3240, 15.58, 97.35, 146]
