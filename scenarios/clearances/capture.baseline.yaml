# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3217.44, fuelKg: 1654.5}
  - {callsign: OWN1, arrivalS: 3337.28, fuelKg: 1660.9}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.16
    speedCommands: 18
    speedReversals: 7
    minSeparationNm: 3.691
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [100, valid, maintain, false, ~, 0.67, 0.5]
      - [142, valid, maintain, false, ~, 0.69, 0.5]
      - [178, valid, maintain, false, ~, 0.71, 0.5]
      - [224, valid, maintain, false, ~, 0.73, 0.5]
      - [289, valid, maintain, false, ~, 0.75, 0.5]
      - [379, valid, maintain, false, ~, 0.77, 0.5]
      - [649, valid, maintain, false, ~, 0.79, 0.5]
      - [1029, valid, maintain, false, ~, 0.77, 0.5]
      - [1399, valid, maintain, false, ~, 0.8, 0.5]
      - [1549, valid, maintain, false, ~, 0.77, 0.5]
      - [1839, valid, maintain, false, ~, 0.8, 0.5]
      - [1999, valid, maintain, false, ~, 0.82, 0.75]
      - [2150, valid, maintain, false, 310, ~, 0.5]
      - [2657, valid, maintain, false, 250, ~, 0.75]
      - [2911, valid, maintain, false, 220, ~, 0.5]
      - [3062, valid, maintain, false, 170, ~, 0.5]
      - [3173, valid, maintain, false, 130, ~, 0.75]
      - [3299, valid, maintain, false, 135, ~, 0.5]
      - [3338, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [100, -20.01, 3215.78, 252.5]
      - [120, -19.93, 3195.86, 246.9]
      - [240, -9.24, 3086.54, 229.3]
      - [360, -2.67, 2973.12, 241.8]
      - [480, -0.07, 2855.72, 248.9]
      - [600, 1.48, 2737.26, 248.9]
      - [720, 1.76, 2617.56, 256.1]
      - [840, 0.24, 2496.03, 256.1]
      - [960, -1.29, 2374.5, 256.1]
      - [1080, -1.95, 2253.83, 248.9]
      - [1200, -0.42, 2135.37, 248.9]
      - [1320, 1.11, 2016.91, 248.9]
      - [1440, 2.12, 1897.92, 258.6]
      - [1560, -0.86, 1774.95, 259.6]
      - [1680, 0.25, 1656.06, 248.9]
      - [1800, 1.7, 1537.47, 248.9]
      - [1920, 1.12, 1416.96, 259.7]
      - [2040, -1.41, 1294.59, 275.4]
      - [2160, -1.41, 1174.78, 310.2]
      - [2280, -1.41, 1054.94, 310]
      - [2400, -1.42, 935.08, 310]
      - [2520, -1.43, 815.24, 310]
      - [2640, -1.29, 695.44, 310]
      - [2760, -0.27, 576.61, 250]
      - [2880, -0.24, 456.75, 250]
      - [3000, -0.06, 336.93, 220]
      - [3120, -0.23, 217.09, 196]
      - [3240, 3.05, 100.49, 130.1]
