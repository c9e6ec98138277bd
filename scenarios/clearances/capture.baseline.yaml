# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3217.44, fuelKg: 1654.5}
  - {callsign: OWN1, arrivalS: 3338.11, fuelKg: 1655.7}
pairs:
  - ownship: OWN1
    deliveryErrorS: 0.67
    speedCommands: 18
    speedReversals: 6
    minSeparationNm: 3.682
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [100, valid, maintain, false, ~, 0.67, 0.5]
      - [148, valid, maintain, false, ~, 0.69, 0.5]
      - [178, valid, maintain, false, ~, 0.71, 0.5]
      - [224, valid, maintain, false, ~, 0.73, 0.5]
      - [289, valid, maintain, false, ~, 0.75, 0.5]
      - [379, valid, maintain, false, ~, 0.77, 0.5]
      - [649, valid, maintain, false, ~, 0.79, 0.5]
      - [1029, valid, maintain, false, ~, 0.77, 0.5]
      - [1434, valid, maintain, false, ~, 0.8, 0.5]
      - [1604, valid, maintain, false, ~, 0.77, 0.5]
      - [2004, valid, maintain, false, ~, 0.82, 0.75]
      - [2155, valid, maintain, false, 310, ~, 0.5]
      - [2665, valid, maintain, false, 250, ~, 0.75]
      - [2907, valid, maintain, false, 235, ~, 0.75]
      - [2963, valid, maintain, false, 230, ~, 0.5]
      - [3002, valid, maintain, false, 225, ~, 0.5]
      - [3060, valid, maintain, false, 170, ~, 0.5]
      - [3172, valid, maintain, false, 130, ~, 0.75]
      - [3339, finished, complete, false, ~, ~, ~]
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
      - [1440, 2.64, 1898.44, 248.9]
      - [1560, 0.47, 1776.28, 259.7]
      - [1680, -0.35, 1655.45, 248.9]
      - [1800, 1.09, 1536.87, 248.9]
      - [1920, 2.45, 1418.28, 248.9]
      - [2040, 3.79, 1299.79, 274.4]
      - [2160, 3.78, 1179.97, 308.6]
      - [2280, 3.79, 1060.12, 310]
      - [2400, 3.78, 940.28, 310]
      - [2520, 3.74, 820.4, 310]
      - [2640, 3.9, 700.62, 310]
      - [2760, 4.35, 581.22, 249.9]
      - [2880, 4.37, 461.35, 250]
      - [3000, 3.97, 340.96, 229.9]
      - [3120, 0.85, 218.18, 200.3]
      - [3240, 2.9, 100.34, 129.8]
