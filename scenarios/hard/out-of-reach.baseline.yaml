# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3217.44, fuelKg: 1654.5}
  - {callsign: OWN1, arrivalS: 3449.5, fuelKg: 1750}
pairs:
  - ownship: OWN1
    deliveryErrorS: 112.07
    speedCommands: 8
    speedReversals: 3
    minSeparationNm: 6.263
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [420, valid, achieve, true, ~, 0.82, 0.5]
      - [2481, valid, achieve, true, 340, ~, 0.5]
      - [2484, valid, achieve, true, 345, ~, 0.5]
      - [2500, valid, achieve, true, 350, ~, 0.5]
      - [2773, valid, achieve, true, 250, ~, 0.75]
      - [3205, valid, achieve, true, 170, ~, 0.5]
      - [3222, valid, achieve, true, 195, ~, 0.5]
      - [3308, valid, achieve, true, 145, ~, 0.75]
      - [3450, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [420, 299.99, 3215.78, 252.5]
      - [480, 298.73, 3154.52, 266.5]
      - [600, 292.61, 3028.39, 266.9]
      - [720, 286.46, 2902.25, 266.9]
      - [840, 280.31, 2776.11, 266.9]
      - [960, 274.17, 2649.97, 266.9]
      - [1080, 268.04, 2523.83, 266.9]
      - [1200, 261.9, 2397.69, 266.9]
      - [1320, 255.78, 2271.56, 266.9]
      - [1440, 249.64, 2145.43, 266.9]
      - [1560, 243.5, 2019.31, 266.9]
      - [1680, 237.37, 1893.18, 266.9]
      - [1800, 231.48, 1767.25, 266.9]
      - [1920, 225.75, 1641.59, 266.9]
      - [2040, 219.93, 1515.93, 266.9]
      - [2160, 213.95, 1390.14, 266.9]
      - [2280, 210.49, 1266.83, 283.3]
      - [2400, 210.17, 1146.67, 318.7]
      - [2520, 201.02, 1017.7, 349.3]
      - [2640, 185.83, 882.57, 350]
      - [2760, 171.46, 748.33, 350]
      - [2880, 166.12, 623.08, 277.4]
      - [3000, 166.57, 503.58, 250]
      - [3120, 165.44, 382.73, 250]
      - [3240, 150.84, 248.28, 237.8]
      - [3360, 129.4, 106.84, 167.3]
