# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3255.81, fuelKg: 1680.5}
  - {callsign: OWN1, arrivalS: 3375.68, fuelKg: 1329.8}
  - {callsign: OWN2, arrivalS: 3496.31, fuelKg: 1328.4}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.13
    speedCommands: 11
    speedReversals: 2
    minSeparationNm: 4.223
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [654, valid, achieve, false, ~, 0.79, 0.5]
      - [2066, valid, achieve, false, 295, ~, 0.5]
      - [2264, valid, achieve, false, 275, ~, 0.5]
      - [2578, valid, achieve, false, 260, ~, 0.3]
      - [2736, valid, achieve, false, 250, ~, 0.75]
      - [2966, valid, achieve, false, 215, ~, 0.5]
      - [3122, valid, achieve, false, 170, ~, 0.75]
      - [3139, valid, achieve, false, 170, ~, 1]
      - [3213, valid, achieve, false, 165, ~, 0.5]
      - [3252, valid, achieve, false, 145, ~, 0.75]
      - [3303, valid, achieve, false, 150, ~, 0.5]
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
      - [2640, -8.66, 723.59, 259.8]
      - [2760, -5.94, 605.99, 252.4]
      - [2880, -3.16, 489.68, 250]
      - [3000, -3.92, 372.54, 238]
      - [3120, -2.77, 250.12, 215]
      - [3240, 1.63, 137.03, 164.8]
      - [3360, 0.96, 16.76, 150]
  - ownship: OWN2
    deliveryErrorS: 0.63
    speedCommands: 14
    speedReversals: 4
    minSeparationNm: 3.692
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [245, waiting, armed, false, ~, ~, ~]
      - [654, valid, achieve, false, ~, 0.78, 0.5]
      - [1974, valid, achieve, false, ~, 0.81, 0.5]
      - [2139, valid, achieve, false, ~, 0.82, 0.75]
      - [2301, valid, achieve, false, 310, ~, 0.5]
      - [2319, valid, achieve, false, 315, ~, 0.5]
      - [2798, valid, achieve, false, 245, ~, 0.75]
      - [3118, valid, achieve, false, 215, ~, 0.75]
      - [3181, valid, achieve, false, 210, ~, ~]
      - [3189, valid, achieve, false, 205, ~, 0.5]
      - [3219, valid, achieve, false, 170, ~, 1]
      - [3238, valid, achieve, false, 165, ~, 0.5]
      - [3307, valid, achieve, false, 170, ~, 0.5]
      - [3350, valid, achieve, false, 125, ~, 0.75]
      - [3382, valid, achieve, false, 130, ~, 1]
      - [3463, valid, achieve, false, 135, ~, 0.5]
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
      - [2640, -2.99, 841.18, 315]
      - [2760, -5.55, 721.26, 315]
      - [2880, -3.74, 603.55, 260.7]
      - [3000, -2.75, 487.63, 245]
      - [3120, -3.52, 369.92, 245.1]
      - [3240, -9.13, 247.17, 194.2]
      - [3360, 3.09, 139.6, 170]
      - [3480, 1.73, 17.41, 133]
