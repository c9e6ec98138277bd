# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3316.47, fuelKg: 1638.3}
  - {callsign: OWN1, arrivalS: 3455.44, fuelKg: 1655.7}
pairs:
  - ownship: OWN1
    deliveryErrorS: -1.03
    speedCommands: 16
    speedReversals: 6
    minSeparationNm: 4.235
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [140, waiting, armed, false, ~, ~, ~]
      - [141, valid, maintain, false, ~, 0.76, 0.5]
      - [1186, valid, maintain, false, ~, 0.74, 0.5]
      - [1396, valid, maintain, false, ~, 0.77, 0.5]
      - [1621, valid, maintain, false, ~, 0.75, 0.5]
      - [2077, valid, maintain, false, ~, 0.82, 0.75]
      - [2229, valid, maintain, false, 310, ~, 0.5]
      - [2250, valid, maintain, false, 295, ~, 0.5]
      - [2400, valid, maintain, false, 305, ~, 0.5]
      - [2734, valid, maintain, false, 250, ~, 0.75]
      - [2870, valid, maintain, false, 240, ~, 0.75]
      - [2996, valid, maintain, false, 220, ~, 0.5]
      - [3092, valid, maintain, false, 215, ~, 0.5]
      - [3158, valid, maintain, false, 170, ~, 0.5]
      - [3209, valid, maintain, false, 170, ~, 1]
      - [3229, valid, maintain, false, 165, ~, 0.5]
      - [3279, valid, maintain, false, 130, ~, 0.75]
      - [3456, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [140, ~, 3215.78, 252.5]
      - [240, -4.8, 3117.88, 245.3]
      - [360, -5.18, 3000.96, 245.3]
      - [480, -5.54, 2884.04, 245.3]
      - [600, -5.91, 2767.11, 245.3]
      - [720, -6.27, 2650.18, 245.3]
      - [840, -6.65, 2533.26, 245.3]
      - [960, -7.02, 2416.33, 245.3]
      - [1080, -7.38, 2299.39, 245.3]
      - [1200, -7.74, 2182.46, 243.9]
      - [1320, -5.14, 2068.5, 238.3]
      - [1440, -3.1, 1953.97, 248.4]
      - [1560, -4.75, 1835.51, 248.9]
      - [1680, -5.49, 1717.94, 241.8]
      - [1800, -4.42, 1602.19, 241.8]
      - [1920, -3.44, 1486.44, 241.8]
      - [2040, -2.27, 1370.8, 241.8]
      - [2160, -2.48, 1253.5, 287]
      - [2280, -5.04, 1133.95, 300]
      - [2400, -2.94, 1019.31, 295]
      - [2520, -3.27, 902.08, 305]
      - [2640, -4.15, 784.11, 305]
      - [2760, -5.33, 666.27, 292.5]
      - [2880, -4.09, 551.05, 250]
      - [3000, -3.82, 435.27, 240]
      - [3120, -4.98, 319.53, 215.1]
      - [3240, -6.74, 205.23, 170.2]
      - [3360, 1.34, 97.77, 130]
