# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3217.44, fuelKg: 1654.5}
  - {callsign: OWN1, arrivalS: 3337.48, fuelKg: 1681.7}
pairs:
  - ownship: OWN1
    deliveryErrorS: 0.05
    speedCommands: 10
    speedReversals: 2
    minSeparationNm: 3.72
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [145, valid, achieve, false, ~, 0.79, 0.5]
      - [900, valid, suspended, false, ~, ~, ~]
      - [1200, valid, achieve, false, ~, 0.78, 0.5]
      - [1520, valid, achieve, false, ~, 0.8, 0.5]
      - [2004, valid, achieve, false, ~, 0.82, 0.75]
      - [2155, valid, achieve, false, 310, ~, 0.5]
      - [2233, valid, achieve, false, 315, ~, 0.5]
      - [2651, valid, achieve, false, 250, ~, 0.75]
      - [2937, valid, achieve, false, 215, ~, 0.5]
      - [3068, valid, achieve, false, 170, ~, 0.75]
      - [3179, valid, achieve, false, 130, ~, 0.75]
      - [3302, valid, achieve, false, 135, ~, 0.5]
      - [3338, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [145, 25, 3215.78, 252.5]
      - [240, 24.01, 3119.79, 256.1]
      - [360, 22.48, 2998.26, 256.1]
      - [480, 20.93, 2876.72, 256.1]
      - [600, 19.41, 2755.19, 256.1]
      - [720, 17.85, 2633.65, 256.1]
      - [840, 16.33, 2512.12, 256.1]
      - [960, 15.38, 2391.16, 252.5]
      - [1080, 15.37, 2271.16, 252.5]
      - [1200, 15.38, 2151.16, 252.5]
      - [1320, 15.36, 2031.15, 252.5]
      - [1440, 15.36, 1911.16, 252.5]
      - [1560, 14.99, 1790.8, 259.7]
      - [1680, 12.18, 1667.97, 259.7]
      - [1800, 9.37, 1545.14, 259.7]
      - [1920, 6.43, 1422.26, 259.7]
      - [2040, 3.73, 1299.75, 273.9]
      - [2160, 3.75, 1179.94, 308.6]
      - [2280, 3.31, 1059.67, 315]
      - [2400, 1.41, 937.91, 315]
      - [2520, -0.48, 816.19, 315]
      - [2640, -2.11, 694.64, 315]
      - [2760, -1.69, 575.19, 250]
      - [2880, -1.64, 455.32, 250]
      - [3000, -4.73, 332.28, 223.5]
      - [3120, -2, 215.27, 183.4]
      - [3240, 3.12, 100.56, 131.8]
