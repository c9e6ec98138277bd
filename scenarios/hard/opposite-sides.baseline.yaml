# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3185.07, fuelKg: 1596.6}
  - {callsign: OWN1, arrivalS: 3305.59, fuelKg: 1742.7}
pairs:
  - ownship: OWN1
    deliveryErrorS: 0.52
    speedCommands: 15
    speedReversals: 4
    minSeparationNm: 3.725
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [32, valid, achieve, false, ~, 0.78, 0.5]
      - [1312, valid, achieve, false, ~, 0.8, 0.5]
      - [1752, valid, achieve, false, ~, 0.82, 0.5]
      - [2055, valid, achieve, false, ~, 0.7, 0.5]
      - [2212, valid, achieve, false, 290, ~, 0.5]
      - [2249, valid, achieve, false, 305, ~, 0.5]
      - [2318, valid, achieve, false, 310, ~, 0.5]
      - [2351, valid, achieve, false, 320, ~, 0.5]
      - [2497, valid, achieve, false, 335, ~, 0.5]
      - [2591, valid, achieve, false, 250, ~, 0.75]
      - [2842, valid, achieve, false, 225, ~, 0.5]
      - [3042, valid, achieve, false, 175, ~, 0.75]
      - [3096, valid, achieve, false, 175, ~, 1]
      - [3143, valid, achieve, false, 130, ~, 0.75]
      - [3190, valid, achieve, false, 135, ~, 1]
      - [3253, valid, achieve, false, 140, ~, 0.5]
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
      - [1800, 15.66, 1482.31, 266.9]
      - [1920, 8.04, 1356.63, 266.9]
      - [2040, 1.55, 1235.5, 292.7]
      - [2160, 2.65, 1125.67, 274]
      - [2280, 10.8, 1023.71, 300.5]
      - [2400, 16.64, 914.95, 319.8]
      - [2520, 4.02, 781.01, 326.6]
      - [2640, 9.7, 666.12, 305.8]
      - [2760, 13.25, 548.02, 250]
      - [2880, 7.07, 435.33, 236]
      - [3000, 10.33, 310.71, 225]
      - [3120, 5.54, 187.03, 174.9]
      - [3240, 5.76, 70.87, 135]
