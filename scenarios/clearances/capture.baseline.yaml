# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3217.44, fuelKg: 1654.5}
  - {callsign: OWN1, arrivalS: 3338.04, fuelKg: 1658.1}
pairs:
  - ownship: OWN1
    deliveryErrorS: 0.6
    speedCommands: 14
    speedReversals: 2
    minSeparationNm: 3.722
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [100, valid, maintain, false, ~, 0.67, 0.5]
      - [160, valid, maintain, false, ~, 0.7, 0.5]
      - [199, valid, maintain, false, ~, 0.72, 0.5]
      - [254, valid, maintain, false, ~, 0.74, 0.5]
      - [324, valid, maintain, false, ~, 0.76, 0.5]
      - [464, valid, maintain, false, ~, 0.78, 0.5]
      - [2001, valid, maintain, false, ~, 0.82, 0.75]
      - [2152, valid, maintain, false, 310, ~, 0.5]
      - [2662, valid, maintain, false, 250, ~, 0.75]
      - [2924, valid, maintain, false, 220, ~, 0.5]
      - [3063, valid, maintain, false, 170, ~, 0.5]
      - [3169, valid, maintain, false, 135, ~, 0.75]
      - [3190, valid, maintain, false, 135, ~, 1]
      - [3254, valid, maintain, false, 130, ~, 0.5]
      - [3339, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [100, -20.01, 3215.78, 252.5]
      - [120, -19.93, 3195.86, 246.9]
      - [240, -9.25, 3086.53, 231.3]
      - [360, -2.56, 2973.23, 245.4]
      - [480, 0.51, 2856.3, 246.8]
      - [600, 0.71, 2736.49, 252.5]
      - [720, 0.69, 2616.49, 252.5]
      - [840, 0.7, 2496.49, 252.5]
      - [960, 0.7, 2376.49, 252.5]
      - [1080, 0.71, 2256.49, 252.5]
      - [1200, 0.7, 2136.49, 252.5]
      - [1320, 0.69, 2016.49, 252.5]
      - [1440, 0.69, 1896.49, 252.5]
      - [1560, 0.69, 1776.5, 252.5]
      - [1680, 0.7, 1656.5, 252.5]
      - [1800, 0.72, 1536.5, 252.5]
      - [1920, 0.64, 1416.48, 252.5]
      - [2040, 0.61, 1296.62, 274.9]
      - [2160, 0.61, 1176.8, 309.6]
      - [2280, 0.6, 1056.97, 310]
      - [2400, 0.61, 937.11, 310]
      - [2520, 0.59, 817.27, 310]
      - [2640, 0.72, 697.47, 310]
      - [2760, 1.11, 578, 249.9]
      - [2880, 1.18, 458.14, 250]
      - [3000, -0.07, 336.93, 220]
      - [3120, -0.29, 216.98, 196.5]
      - [3240, 4.16, 101.6, 135]
