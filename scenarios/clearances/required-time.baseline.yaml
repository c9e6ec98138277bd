# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: OWN1, arrivalS: 3179.74, fuelKg: 1696.7}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.26
    speedCommands: 11
    speedReversals: 2
    minSeparationNm: ~
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [0, valid, achieve, false, ~, 0.79, 0.5]
      - [1857, valid, achieve, false, ~, 0.82, 0.75]
      - [2016, valid, achieve, false, 310, ~, 0.5]
      - [2034, valid, achieve, false, 315, ~, 0.5]
      - [2055, valid, achieve, false, 320, ~, 0.5]
      - [2067, valid, achieve, false, 325, ~, 0.5]
      - [2477, valid, achieve, false, 250, ~, 0.75]
      - [2749, valid, achieve, false, 215, ~, 0.5]
      - [2909, valid, achieve, false, 170, ~, 0.75]
      - [3024, valid, achieve, false, 130, ~, 0.75]
      - [3108, valid, achieve, false, 135, ~, 0.5]
      - [3180, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [0, 35.78, 3215.78, 252.5]
      - [120, 34.47, 3094.47, 256.1]
      - [240, 32.94, 2972.94, 256.1]
      - [360, 31.4, 2851.4, 256.1]
      - [480, 29.87, 2729.87, 256.1]
      - [600, 28.33, 2608.33, 256.1]
      - [720, 26.8, 2486.8, 256.1]
      - [840, 25.26, 2365.26, 256.1]
      - [960, 23.73, 2243.73, 256.1]
      - [1080, 22.2, 2122.2, 256.1]
      - [1200, 20.66, 2000.66, 256.1]
      - [1320, 19.13, 1879.13, 256.1]
      - [1440, 17.66, 1757.66, 256.1]
      - [1560, 16.25, 1636.25, 256.1]
      - [1680, 14.84, 1514.84, 256.1]
      - [1800, 13.37, 1393.37, 256.1]
      - [1920, 12.54, 1272.54, 281.6]
      - [2040, 12.65, 1152.65, 310]
      - [2160, 8.85, 1028.85, 325]
      - [2280, 3.23, 903.23, 324.9]
      - [2400, -2.13, 777.87, 325]
      - [2520, -6.05, 653.95, 300.3]
      - [2640, -5.32, 534.68, 250]
      - [2760, -5.13, 414.87, 249.8]
      - [2880, -3.79, 296.21, 214.9]
      - [3000, 2.73, 182.73, 170]
      - [3120, 4.02, 64.02, 130.4]
