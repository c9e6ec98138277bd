# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3217.44, fuelKg: 1654.5}
  - {callsign: OWN1, arrivalS: 3338, fuelKg: 1316}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.23
    speedCommands: 17
    speedReversals: 3
    minSeparationNm: 3.722
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [648, valid, achieve, false, ~, 0.8, 0.5]
      - [1528, valid, achieve, false, ~, 0.81, 0.5]
      - [2030, valid, achieve, false, 300, ~, 0.5]
      - [2062, valid, achieve, false, 290, ~, 0.5]
      - [2560, valid, achieve, false, 265, ~, 0.75]
      - [2678, valid, achieve, false, 245, ~, 0.75]
      - [2791, valid, achieve, false, 240, ~, 0.5]
      - [2845, valid, achieve, false, 235, ~, 0.5]
      - [2872, valid, achieve, false, 225, ~, 0.5]
      - [2904, valid, achieve, false, 220, ~, 0.5]
      - [2931, valid, achieve, false, 215, ~, 0.5]
      - [2982, valid, achieve, false, 225, ~, 0.5]
      - [3021, valid, maintain, false, 225, ~, 0.5]
      - [3029, valid, maintain, false, 230, ~, 0.5]
      - [3066, valid, maintain, false, 175, ~, 0.5]
      - [3151, valid, maintain, false, 135, ~, 0.75]
      - [3192, valid, maintain, false, 135, ~, 1]
      - [3253, valid, maintain, false, 130, ~, 0.5]
      - [3338, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [648, 25, 2357.91, 264.4]
      - [720, 23.81, 2284.74, 271.9]
      - [840, 21.03, 2161.94, 271.9]
      - [960, 18.22, 2039.14, 271.9]
      - [1080, 15.42, 1916.34, 271.9]
      - [1200, 12.63, 1793.54, 271.9]
      - [1320, 9.82, 1670.74, 271.9]
      - [1440, 7.03, 1547.94, 271.9]
      - [1560, 4.05, 1424.97, 275.6]
      - [1680, -0.15, 1300.78, 275.7]
      - [1800, -4.29, 1176.63, 275.7]
      - [1920, -8.44, 1052.53, 275.7]
      - [2040, -12.59, 928.53, 302.4]
      - [2160, -13.84, 807.47, 290]
      - [2280, -13.85, 687.63, 290]
      - [2400, -13.83, 567.79, 290]
      - [2520, -13.84, 447.97, 290]
      - [2640, -14.81, 327.04, 265]
      - [2760, -13.01, 208.98, 245]
      - [2880, -8.71, 93.39, 235]
      - [3000, 9.16, 346.19, 219.1]
      - [3120, 4.43, 221.76, 208.2]
      - [3240, 4.06, 101.51, 135]
