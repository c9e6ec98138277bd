# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3217.44, fuelKg: 1654.5}
  - {callsign: OWN1, arrivalS: 3350.76, fuelKg: 1684.6}
pairs:
  - ownship: OWN1
    deliveryErrorS: 2.13
    speedCommands: 8
    speedReversals: 1
    minSeparationNm: 4.076
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [150, valid, achieve, false, ~, 0.78, 0.5]
      - [430, valid, achieve, false, ~, 0.79, 0.5]
      - [2010, valid, achieve, false, ~, 0.82, 0.75]
      - [2169, valid, achieve, false, 310, ~, 0.5]
      - [2188, valid, achieve, false, 315, ~, 0.5]
      - [2657, valid, achieve, false, 250, ~, 0.75]
      - [2915, valid, achieve, false, 215, ~, 0.5]
      - [3078, valid, achieve, false, 170, ~, 0.75]
      - [3181, valid, achieve, false, 130, ~, 0.75]
      - [3218, valid, complete, false, ~, ~, ~]
      - [3351, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [150, 20.1, 3215.66, 252.5]
      - [240, 20.1, 3125.67, 252.5]
      - [360, 20.1, 3005.67, 252.5]
      - [480, 19.68, 2885.25, 256.1]
      - [600, 18.15, 2763.71, 256.1]
      - [720, 16.6, 2642.18, 256.1]
      - [840, 15.07, 2520.65, 256.1]
      - [960, 13.54, 2399.11, 256.1]
      - [1080, 12.01, 2277.58, 256.1]
      - [1200, 10.47, 2156.04, 256.1]
      - [1320, 8.93, 2034.51, 256.1]
      - [1440, 7.4, 1912.98, 256.1]
      - [1560, 5.89, 1791.48, 256.1]
      - [1680, 4.48, 1670.07, 256.1]
      - [1800, 3.09, 1548.66, 256.1]
      - [1920, 1.59, 1427.21, 256.1]
      - [2040, 0.13, 1305.91, 272.6]
      - [2160, 0.13, 1186.09, 306.8]
      - [2280, -1.02, 1065.12, 314.9]
      - [2400, -2.9, 943.38, 315]
      - [2520, -4.81, 821.65, 315]
      - [2640, -6.43, 700.09, 315]
      - [2760, -6.22, 580.41, 249.8]
      - [2880, -6.22, 460.58, 250]
      - [3000, -5.87, 340.93, 215]
      - [3120, -3.35, 223.7, 191]
      - [3240, 3.41, 110.63, 141.5]
