# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3200.46, fuelKg: 4748}
  - {callsign: OWN1, arrivalS: 3345.16, fuelKg: 1646.7}
pairs:
  - ownship: OWN1
    deliveryErrorS: 44.7
    speedCommands: 11
    speedReversals: 4
    minSeparationNm: 5.152
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [114, valid, achieve, true, ~, 0.78, 0.5]
      - [1993, valid, achieve, true, ~, 0.82, 0.75]
      - [2144, valid, achieve, true, 310, ~, 0.5]
      - [2185, valid, achieve, true, 295, ~, 0.5]
      - [2695, valid, achieve, true, 245, ~, 0.75]
      - [2976, valid, achieve, true, 215, ~, 0.5]
      - [3048, valid, achieve, true, 210, ~, ~]
      - [3051, valid, achieve, true, 205, ~, ~]
      - [3067, valid, achieve, true, 215, ~, 0.5]
      - [3095, valid, achieve, true, 170, ~, 0.75]
      - [3198, valid, achieve, true, 130, ~, 0.75]
      - [3216, valid, achieve, true, 145, ~, 0.75]
      - [3346, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [114, 29.99, 3214.87, 252.5]
      - [120, 30, 3208.87, 252.5]
      - [240, 30, 3088.87, 252.5]
      - [360, 30.01, 2968.87, 252.5]
      - [480, 30, 2848.88, 252.5]
      - [600, 30.01, 2728.88, 252.5]
      - [720, 29.99, 2608.88, 252.5]
      - [840, 30, 2488.88, 252.5]
      - [960, 30, 2368.88, 252.5]
      - [1080, 29.99, 2248.88, 252.5]
      - [1200, 30.01, 2128.88, 252.5]
      - [1320, 30.01, 2008.88, 252.5]
      - [1440, 30.01, 1888.88, 252.5]
      - [1560, 29.99, 1768.88, 252.5]
      - [1680, 30, 1648.89, 252.5]
      - [1800, 30.02, 1528.89, 252.5]
      - [1920, 29.96, 1408.87, 252.5]
      - [2040, 29.92, 1289, 277]
      - [2160, 29.93, 1169.19, 310.4]
      - [2280, 32.91, 1052.33, 295]
      - [2400, 38.65, 938.24, 295]
      - [2520, 44.34, 824.08, 295]
      - [2640, 49.76, 709.59, 295]
      - [2760, 52.73, 592.62, 253.7]
      - [2880, 54.91, 474.97, 245]
      - [3000, 54.02, 354.12, 238]
      - [3120, 54.89, 235.21, 204]
      - [3240, 59.27, 119.72, 146.1]
