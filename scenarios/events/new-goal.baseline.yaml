# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3217.44, fuelKg: 1654.5}
  - {callsign: OWN1, arrivalS: 3367.05, fuelKg: 1657.4}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.39
    speedCommands: 8
    speedReversals: 3
    minSeparationNm: 4.867
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [120, valid, achieve, false, ~, 0.78, 0.5]
      - [1500, valid, achieve, false, ~, 0.74, 0.5]
      - [2024, valid, achieve, false, ~, 0.81, 0.75]
      - [2184, valid, achieve, false, 310, ~, 0.5]
      - [2688, valid, achieve, false, 250, ~, 0.75]
      - [2962, valid, achieve, false, 215, ~, 0.5]
      - [3098, valid, achieve, false, 170, ~, 0.75]
      - [3208, valid, achieve, false, 130, ~, 0.75]
      - [3320, valid, achieve, false, 135, ~, 0.5]
      - [3368, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [120, 0.01, 3215.78, 252.5]
      - [240, 0.01, 3095.79, 252.5]
      - [360, 0, 2975.79, 252.5]
      - [480, 0.01, 2855.79, 252.5]
      - [600, 0.01, 2735.79, 252.5]
      - [720, 0, 2615.79, 252.5]
      - [840, 0, 2495.79, 252.5]
      - [960, 0.01, 2375.79, 252.5]
      - [1080, 0, 2255.79, 252.5]
      - [1200, 0.01, 2135.79, 252.5]
      - [1320, 0, 2015.79, 252.5]
      - [1440, -0.01, 1895.79, 252.5]
      - [1560, -28.22, 1777.58, 238.3]
      - [1680, -22.56, 1663.25, 238.3]
      - [1800, -16.86, 1548.91, 238.3]
      - [1920, -11.24, 1434.59, 238.3]
      - [2040, -5.53, 1320.49, 243.3]
      - [2160, -3.49, 1202.68, 297.8]
      - [2280, -3.07, 1083.27, 310]
      - [2400, -3.07, 963.43, 310]
      - [2520, -3.12, 843.54, 310]
      - [2640, -2.98, 723.76, 310]
      - [2760, -2.66, 604.24, 263.5]
      - [2880, -2.43, 484.54, 250]
      - [3000, -4.08, 362.91, 236]
      - [3120, -3.66, 243.67, 206.1]
      - [3240, 2.02, 129.46, 153.4]
      - [3360, 0.13, 7.57, 135]
