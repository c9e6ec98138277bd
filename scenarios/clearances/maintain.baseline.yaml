# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3316.47, fuelKg: 1638.3}
  - {callsign: OWN1, arrivalS: 3455.98, fuelKg: 1644.2}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.49
    speedCommands: 16
    speedReversals: 4
    minSeparationNm: 4.241
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [140, waiting, armed, false, ~, ~, ~]
      - [141, valid, maintain, false, ~, 0.76, 0.5]
      - [1191, valid, maintain, false, ~, 0.74, 0.5]
      - [1516, valid, maintain, false, ~, 0.78, 0.5]
      - [1696, valid, maintain, false, ~, 0.76, 0.5]
      - [2046, valid, maintain, false, ~, 0.67, 0.5]
      - [2074, valid, maintain, false, ~, 0.8, 0.75]
      - [2233, valid, maintain, false, 305, ~, 0.5]
      - [2584, valid, maintain, false, 295, ~, 0.5]
      - [2758, valid, maintain, false, 250, ~, 0.75]
      - [2889, valid, maintain, false, 240, ~, 0.75]
      - [2975, valid, maintain, false, 225, ~, 0.5]
      - [3046, valid, maintain, false, 215, ~, 0.5]
      - [3163, valid, maintain, false, 170, ~, 0.5]
      - [3219, valid, maintain, false, 170, ~, 1]
      - [3239, valid, maintain, false, 165, ~, 1]
      - [3276, valid, maintain, false, 130, ~, 0.75]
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
      - [1200, -7.74, 2182.46, 245.3]
      - [1320, -5.26, 2068.38, 238.3]
      - [1440, -2.55, 1954.52, 238.3]
      - [1560, -0.28, 1839.98, 249.8]
      - [1680, -3.42, 1720.01, 252.5]
      - [1800, -4.55, 1602.06, 245.3]
      - [1920, -4.99, 1484.89, 245.3]
      - [2040, -5.28, 1367.79, 245.3]
      - [2160, -2.97, 1253.01, 279.4]
      - [2280, -3.35, 1135.66, 305]
      - [2400, -4.69, 1017.57, 305]
      - [2520, -5.7, 899.67, 305]
      - [2640, -5.5, 782.74, 295]
      - [2760, -3.48, 668.12, 295]
      - [2880, -3.61, 551.53, 250]
      - [3000, -3.84, 435.23, 232.5]
      - [3120, -3.66, 320.85, 215]
      - [3240, -6.7, 205.34, 176.3]
      - [3360, 1.86, 98.29, 130]
