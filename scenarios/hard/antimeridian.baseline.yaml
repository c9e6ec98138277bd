# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 2142.34, fuelKg: 878.6}
  - {callsign: OWN1, arrivalS: 2262.32, fuelKg: 915.7}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.02
    speedCommands: 9
    speedReversals: 3
    minSeparationNm: 4.849
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [140, valid, achieve, false, ~, 0.8, 0.5]
      - [838, valid, achieve, false, 300, ~, 0.5]
      - [1279, valid, achieve, false, 265, ~, 0.3]
      - [1592, valid, achieve, false, 250, ~, 1]
      - [1830, valid, achieve, false, 215, ~, 0.5]
      - [2018, valid, achieve, false, 170, ~, 1]
      - [2126, valid, achieve, false, 135, ~, 0.75]
      - [2178, valid, achieve, false, 140, ~, 0.75]
      - [2226, valid, achieve, false, 135, ~, 0.5]
      - [2263, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [140, 19.43, 2140.54, 264.4]
      - [240, 17.51, 2038.72, 271.9]
      - [360, 14.41, 1916.13, 271.9]
      - [480, 11.54, 1794.4, 271.9]
      - [600, 8.53, 1671.22, 271.9]
      - [720, 5.01, 1548.08, 271.9]
      - [840, 2.58, 1425.8, 296.5]
      - [960, -1.54, 1300.69, 300]
      - [1080, -5.3, 1178.66, 300]
      - [1200, -9.16, 1054.25, 300]
      - [1320, -13.08, 929.4, 290.7]
      - [1440, -9.7, 814.97, 265]
      - [1560, -7.82, 696.79, 265]
      - [1680, -6.52, 579.83, 250]
      - [1800, -6.66, 458.19, 250]
      - [1920, -7.53, 333.91, 215.1]
      - [2040, -4.92, 216.78, 203.2]
      - [2160, 0.85, 103.8, 152.1]
