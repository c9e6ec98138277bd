# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3232.57, fuelKg: 1623.6}
  - {callsign: OWN1, arrivalS: 3351.97, fuelKg: 1638.8}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.6
    speedCommands: 14
    speedReversals: 4
    minSeparationNm: 5.454
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [135, valid, achieve, false, ~, 0.78, 0.5]
      - [1575, valid, achieve, false, ~, 0.8, 0.5]
      - [2050, valid, achieve, false, ~, 0.82, 0.75]
      - [2211, valid, achieve, false, 310, ~, 0.5]
      - [2549, valid, achieve, false, 315, ~, 0.5]
      - [2713, valid, achieve, false, 250, ~, 0.75]
      - [2891, valid, achieve, false, 240, ~, 0.5]
      - [2946, valid, achieve, false, 215, ~, 0.5]
      - [2976, valid, achieve, false, 220, ~, 0.5]
      - [3038, valid, achieve, false, 225, ~, 0.5]
      - [3119, valid, achieve, false, 220, ~, 0.5]
      - [3148, valid, achieve, false, 175, ~, 0.75]
      - [3169, valid, achieve, false, 175, ~, 1]
      - [3241, valid, achieve, false, 130, ~, 0.75]
      - [3265, valid, achieve, false, 135, ~, 1]
      - [3352, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [135, 15, 3268.04, 252.5]
      - [240, 14.99, 3163.04, 252.5]
      - [360, 15.02, 3043.04, 252.5]
      - [480, 15.01, 2923.04, 252.5]
      - [600, 15, 2803.04, 252.5]
      - [720, 15.01, 2683.04, 252.5]
      - [840, 14.99, 2563.04, 252.5]
      - [960, 14.99, 2443.04, 252.5]
      - [1080, 15, 2323.04, 252.5]
      - [1200, 15, 2203.04, 252.5]
      - [1320, 15, 2083.04, 252.5]
      - [1440, 14.99, 1963.04, 252.5]
      - [1560, 14.99, 1843.05, 252.5]
      - [1680, 12.82, 1720.86, 259.7]
      - [1800, 9.57, 1597.63, 259.7]
      - [1920, 6.37, 1474.41, 259.7]
      - [2040, 3.09, 1351.26, 259.7]
      - [2160, 2.26, 1230.61, 293.3]
      - [2280, 2.27, 1110.78, 310]
      - [2400, 2.26, 990.93, 310]
      - [2520, 2.24, 871.11, 310]
      - [2640, 1.19, 750.17, 315]
      - [2760, 0.08, 629.14, 287.2]
      - [2880, -2.56, 509.53, 250]
      - [3000, 3.32, 374.39, 220]
      - [3120, 6.8, 237.09, 225]
      - [3240, 7.48, 120.06, 175]
