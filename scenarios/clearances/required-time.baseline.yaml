# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: OWN1, arrivalS: 3179.84, fuelKg: 1685.5}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.16
    speedCommands: 10
    speedReversals: 2
    minSeparationNm: ~
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [0, valid, achieve, false, ~, 0.79, 0.5]
      - [1857, valid, achieve, false, ~, 0.82, 0.75]
      - [2016, valid, achieve, false, 310, ~, 0.5]
      - [2034, valid, achieve, false, 315, ~, 0.5]
      - [2231, valid, achieve, false, 320, ~, 0.5]
      - [2492, valid, achieve, false, 250, ~, 0.75]
      - [2818, valid, achieve, false, 215, ~, 0.75]
      - [2921, valid, achieve, false, 170, ~, 0.75]
      - [3022, valid, achieve, false, 130, ~, 0.75]
      - [3148, valid, achieve, false, 145, ~, 0.5]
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
      - [2160, 11.22, 1031.22, 315]
      - [2280, 8.94, 908.94, 319.7]
      - [2400, 5.41, 785.41, 320]
      - [2520, 2.47, 662.47, 306]
      - [2640, 3.47, 543.47, 250]
      - [2760, 3.63, 423.63, 250]
      - [2880, -2.09, 297.91, 215]
      - [3000, 1.25, 181.25, 170]
      - [3120, 2.57, 62.57, 130]
