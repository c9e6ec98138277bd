# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3200.46, fuelKg: 4748}
  - {callsign: OWN1, arrivalS: 3346.58, fuelKg: 1658.9}
pairs:
  - ownship: OWN1
    deliveryErrorS: 46.12
    speedCommands: 12
    speedReversals: 5
    minSeparationNm: 5.229
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [114, valid, achieve, true, ~, 0.78, 0.5]
      - [954, valid, achieve, true, ~, 0.76, 0.5]
      - [2019, valid, achieve, true, ~, 0.82, 0.75]
      - [2171, valid, achieve, true, 310, ~, 0.5]
      - [2286, valid, achieve, true, 315, ~, 0.5]
      - [2668, valid, achieve, true, 250, ~, 0.75]
      - [2923, valid, achieve, true, 215, ~, 0.5]
      - [3049, valid, achieve, true, 210, ~, ~]
      - [3051, valid, achieve, true, 205, ~, ~]
      - [3067, valid, achieve, true, 215, ~, 0.5]
      - [3090, valid, achieve, true, 170, ~, 0.75]
      - [3202, valid, achieve, true, 130, ~, 0.75]
      - [3218, valid, achieve, true, 145, ~, 0.75]
      - [3347, finished, complete, false, ~, ~, ~]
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
      - [960, 29.99, 2368.88, 252.5]
      - [1080, 32.76, 2251.65, 245.3]
      - [1200, 35.86, 2134.72, 245.3]
      - [1320, 38.92, 2017.79, 245.3]
      - [1440, 41.98, 1900.85, 245.3]
      - [1560, 44.97, 1783.86, 245.3]
      - [1680, 47.81, 1666.7, 245.3]
      - [1800, 50.66, 1549.53, 245.3]
      - [1920, 53.45, 1432.36, 245.4]
      - [2040, 56.27, 1315.36, 256.3]
      - [2160, 56.53, 1195.78, 303.9]
      - [2280, 56.55, 1075.95, 310]
      - [2400, 54.98, 954.55, 315]
      - [2520, 53.02, 832.77, 315]
      - [2640, 51.4, 711.23, 315]
      - [2760, 51.4, 591.36, 253.1]
      - [2880, 51.51, 471.54, 250]
      - [3000, 52.02, 352.14, 216.5]
      - [3120, 55.4, 235.79, 200.2]
      - [3240, 60.71, 121.15, 148.7]
