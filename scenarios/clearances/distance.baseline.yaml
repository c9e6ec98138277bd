# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3217.44, fuelKg: 1654.5}
  - {callsign: OWN1, arrivalS: 3349.52, fuelKg: 1682.1}
pairs:
  - ownship: OWN1
    deliveryErrorS: 0.86
    speedCommands: 8
    speedReversals: 1
    minSeparationNm: 4.031
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [150, valid, achieve, false, ~, 0.79, 0.5]
      - [2007, valid, achieve, false, ~, 0.82, 0.75]
      - [2158, valid, achieve, false, 310, ~, 0.5]
      - [2410, valid, achieve, false, 315, ~, 0.5]
      - [2657, valid, achieve, false, 250, ~, 0.75]
      - [2926, valid, achieve, false, 215, ~, 0.5]
      - [3075, valid, achieve, false, 170, ~, 0.75]
      - [3180, valid, achieve, false, 130, ~, 0.75]
      - [3218, valid, complete, false, ~, ~, ~]
      - [3350, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [150, 20.1, 3215.66, 252.5]
      - [240, 19.18, 3124.74, 256.1]
      - [360, 17.64, 3003.21, 256.1]
      - [480, 16.11, 2881.67, 256.1]
      - [600, 14.58, 2760.14, 256.1]
      - [720, 13.02, 2638.6, 256.1]
      - [840, 11.49, 2517.07, 256.1]
      - [960, 9.96, 2395.53, 256.1]
      - [1080, 8.44, 2274, 256.1]
      - [1200, 6.89, 2152.47, 256.1]
      - [1320, 5.35, 2030.93, 256.1]
      - [1440, 3.82, 1909.4, 256.1]
      - [1560, 2.31, 1787.9, 256.1]
      - [1680, 0.91, 1666.49, 256.1]
      - [1800, -0.48, 1545.08, 256.1]
      - [1920, -1.99, 1423.63, 256.1]
      - [2040, -3.41, 1302.39, 273.5]
      - [2160, -3.4, 1182.57, 307.8]
      - [2280, -3.4, 1062.74, 309.9]
      - [2400, -3.39, 942.88, 310]
      - [2520, -4.87, 821.58, 315]
      - [2640, -6.5, 700.01, 315]
      - [2760, -6.32, 580.3, 249.8]
      - [2880, -6.26, 460.41, 250]
      - [3000, -7.5, 339.32, 218]
      - [3120, -4.76, 222.31, 188.7]
      - [3240, 2.13, 109.35, 141.9]
