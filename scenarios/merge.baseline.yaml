# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3255.81, fuelKg: 1680.5}
  - {callsign: OWN1, arrivalS: 3375.62, fuelKg: 1329.5}
  - {callsign: OWN2, arrivalS: 3496.28, fuelKg: 1324.9}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.19
    speedCommands: 11
    speedReversals: 2
    minSeparationNm: 4.209
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [654, valid, achieve, false, ~, 0.79, 0.5]
      - [2066, valid, achieve, false, 295, ~, 0.5]
      - [2264, valid, achieve, false, 275, ~, 0.5]
      - [2567, valid, achieve, false, 260, ~, 0.3]
      - [2736, valid, achieve, false, 250, ~, 0.75]
      - [2971, valid, achieve, false, 215, ~, 0.5]
      - [3121, valid, achieve, false, 170, ~, 0.75]
      - [3138, valid, achieve, false, 170, ~, 1]
      - [3226, valid, achieve, false, 165, ~, 0.5]
      - [3246, valid, achieve, false, 145, ~, 0.75]
      - [3289, valid, achieve, false, 150, ~, 0.75]
      - [3376, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [654, 22.51, 2708.65, 264.4]
      - [720, 21.72, 2642.13, 268.2]
      - [840, 20.06, 2520.93, 268.2]
      - [960, 20.89, 2402.4, 268.2]
      - [1080, 18.65, 2281.05, 268.2]
      - [1200, 17.17, 2160.91, 268.2]
      - [1320, 13.72, 2039.51, 268.2]
      - [1440, 10.89, 1918.9, 268.2]
      - [1560, 7.97, 1797.52, 268.2]
      - [1680, 5.92, 1677.19, 268.2]
      - [1800, 2.5, 1555.96, 268.2]
      - [1920, -0.94, 1435.74, 268.2]
      - [2040, -4.99, 1314.08, 284.4]
      - [2160, -7.33, 1193.8, 295]
      - [2280, -13.07, 1071.15, 292.2]
      - [2400, -15.94, 953.24, 275]
      - [2520, -8.61, 839.25, 275]
      - [2640, -8.12, 724.13, 259.5]
      - [2760, -5.39, 606.53, 252.4]
      - [2880, -2.56, 490.34, 250]
      - [3000, -3.5, 372.88, 240.5]
      - [3120, -2.98, 249.69, 215]
      - [3240, 1.1, 136.45, 168.7]
      - [3360, 0.89, 16.69, 150]
  - ownship: OWN2
    deliveryErrorS: 0.66
    speedCommands: 14
    speedReversals: 4
    minSeparationNm: 3.719
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [245, waiting, armed, false, ~, ~, ~]
      - [654, valid, achieve, false, ~, 0.78, 0.5]
      - [1974, valid, achieve, false, ~, 0.81, 0.5]
      - [2139, valid, achieve, false, ~, 0.82, 0.75]
      - [2301, valid, achieve, false, 310, ~, 0.5]
      - [2319, valid, achieve, false, 315, ~, 0.5]
      - [2694, valid, achieve, false, 295, ~, 0.5]
      - [2771, valid, achieve, false, 310, ~, 0.5]
      - [2811, valid, achieve, false, 250, ~, 0.75]
      - [3084, valid, achieve, false, 220, ~, 0.5]
      - [3149, valid, achieve, false, 215, ~, 0.5]
      - [3183, valid, achieve, false, 210, ~, 0.5]
      - [3215, valid, achieve, false, 170, ~, 1]
      - [3353, valid, achieve, false, 125, ~, 0.75]
      - [3380, valid, achieve, false, 130, ~, 1]
      - [3458, valid, achieve, false, 135, ~, 0.5]
      - [3497, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [245, ~, 3220.48, 252.5]
      - [360, ~, 3105.55, 252.5]
      - [480, ~, 2985.64, 252.5]
      - [600, ~, 2865.77, 252.5]
      - [720, -14.6, 2745.88, 252.5]
      - [840, -13.93, 2625.69, 252.5]
      - [960, -13.26, 2505.64, 252.5]
      - [1080, -12.58, 2385.67, 252.5]
      - [1200, -10.15, 2267.46, 252.5]
      - [1320, -4.9, 2152.15, 252.5]
      - [1440, -3.62, 2032.65, 252.5]
      - [1560, 1.83, 1917.18, 252.5]
      - [1680, 5.25, 1799.39, 252.5]
      - [1800, 7.42, 1680.67, 252.5]
      - [1920, 7.52, 1560.99, 252.5]
      - [2040, 7.79, 1441.42, 263.3]
      - [2160, 4.06, 1317.2, 270.1]
      - [2280, 5.68, 1197.55, 303.5]
      - [2400, 4.77, 1079.8, 315]
      - [2520, 3.13, 962.13, 315]
      - [2640, -3.53, 841.18, 315]
      - [2760, -4.45, 723.01, 295]
      - [2880, -0.39, 607.5, 265.8]
      - [3000, -1.21, 489.76, 250]
      - [3120, -2.99, 369.77, 237]
      - [3240, -7.76, 248.35, 195.2]
      - [3360, 4.22, 140.7, 170]
      - [3480, 1.79, 17.4, 134.6]
