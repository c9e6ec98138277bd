# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3185.07, fuelKg: 1596.6}
  - {callsign: OWN1, arrivalS: 3305.95, fuelKg: 1724.8}
pairs:
  - ownship: OWN1
    deliveryErrorS: 0.88
    speedCommands: 13
    speedReversals: 4
    minSeparationNm: 3.694
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [32, valid, achieve, false, ~, 0.78, 0.5]
      - [1312, valid, achieve, false, ~, 0.8, 0.5]
      - [1939, valid, achieve, false, ~, 0.82, 0.75]
      - [2095, valid, achieve, false, 310, ~, 0.5]
      - [2212, valid, achieve, false, 300, ~, 0.5]
      - [2350, valid, achieve, false, 310, ~, 0.5]
      - [2579, valid, achieve, false, 350, ~, 0.5]
      - [2613, valid, achieve, false, 250, ~, 0.75]
      - [2870, valid, achieve, false, 225, ~, 0.5]
      - [3044, valid, achieve, false, 175, ~, 0.75]
      - [3069, valid, achieve, false, 175, ~, 1]
      - [3124, valid, achieve, false, 170, ~, 0.5]
      - [3154, valid, achieve, false, 130, ~, 0.75]
      - [3208, valid, achieve, false, 135, ~, 0.75]
      - [3306, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [32, -4.53, 3225.29, 252.5]
      - [120, -2.53, 3137.36, 252.5]
      - [240, 1.19, 3018.72, 252.5]
      - [360, 3.04, 2898.79, 252.5]
      - [480, 4.61, 2779.27, 252.5]
      - [600, 3.61, 2658, 252.5]
      - [720, 3.19, 2537.96, 252.5]
      - [840, 2.35, 2418.06, 252.5]
      - [960, 1.47, 2298.45, 252.5]
      - [1080, 7.08, 2185.48, 252.5]
      - [1200, 15.31, 2075.09, 252.5]
      - [1320, 21.74, 1963.23, 252.5]
      - [1440, 18.18, 1841.36, 259.6]
      - [1560, 17.12, 1721.88, 259.7]
      - [1680, 17.21, 1603.16, 259.7]
      - [1800, 16.26, 1482.9, 259.7]
      - [1920, 11.73, 1360.32, 259.7]
      - [2040, 5.94, 1239.88, 291.5]
      - [2160, 0.22, 1123.24, 310]
      - [2280, 2.45, 1015.43, 300]
      - [2400, 10.69, 909.02, 310]
      - [2520, 1.88, 778.93, 310]
      - [2640, 13.38, 669.76, 313.6]
      - [2760, 15.11, 549.84, 250]
      - [2880, 8.25, 436.18, 250]
      - [3000, 9.67, 310.42, 225]
      - [3120, 4.2, 185.26, 175]
      - [3240, 4.6, 69.71, 135.1]
