# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3316.47, fuelKg: 1638.3}
  - {callsign: OWN1, arrivalS: 3455.18, fuelKg: 1640.7}
pairs:
  - ownship: OWN1
    deliveryErrorS: -1.29
    speedCommands: 14
    speedReversals: 2
    minSeparationNm: 4.227
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [140, waiting, armed, false, ~, ~, ~]
      - [141, valid, maintain, false, ~, 0.76, 0.5]
      - [1186, valid, maintain, false, ~, 0.74, 0.5]
      - [1381, valid, maintain, false, ~, 0.76, 0.5]
      - [2074, valid, maintain, false, ~, 0.79, 0.75]
      - [2230, valid, maintain, false, 300, ~, 0.5]
      - [2661, valid, maintain, false, 310, ~, 0.5]
      - [2746, valid, maintain, false, 250, ~, 0.75]
      - [2877, valid, maintain, false, 240, ~, 0.75]
      - [2976, valid, maintain, false, 225, ~, 0.5]
      - [3047, valid, maintain, false, 215, ~, 0.5]
      - [3163, valid, maintain, false, 170, ~, 0.5]
      - [3219, valid, maintain, false, 170, ~, 1]
      - [3239, valid, maintain, false, 165, ~, 1]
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
      - [1440, -3.38, 1953.68, 245.3]
      - [1560, -3.51, 1836.75, 245.3]
      - [1680, -3.79, 1719.64, 245.3]
      - [1800, -4.14, 1602.47, 245.3]
      - [1920, -4.58, 1485.3, 245.3]
      - [2040, -4.87, 1368.19, 245.3]
      - [2160, -4.02, 1251.95, 275.9]
      - [2280, -2.92, 1136.07, 300]
      - [2400, -2.52, 1019.74, 300]
      - [2520, -1.57, 903.79, 300]
      - [2640, -0.58, 787.68, 300]
      - [2760, -2.5, 669.1, 307.9]
      - [2880, -3.87, 551.26, 250]
      - [3000, -3.69, 435.39, 233]
      - [3120, -3.56, 320.93, 215]
      - [3240, -6.6, 205.44, 176.3]
      - [3360, 1.09, 97.52, 130]
