# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 2142.34, fuelKg: 878.6}
  - {callsign: OWN1, arrivalS: 2262.56, fuelKg: 925.7}
pairs:
  - ownship: OWN1
    deliveryErrorS: 0.22
    speedCommands: 10
    speedReversals: 1
    minSeparationNm: 4.812
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [140, valid, achieve, false, ~, 0.8, 0.5]
      - [838, valid, achieve, false, 300, ~, 0.5]
      - [1308, valid, achieve, false, 270, ~, 1]
      - [1582, valid, achieve, false, 250, ~, 0.75]
      - [1802, valid, achieve, false, 220, ~, 1]
      - [1899, valid, achieve, false, 215, ~, 0.5]
      - [2021, valid, achieve, false, 170, ~, 0.75]
      - [2117, valid, achieve, false, 140, ~, 0.75]
      - [2136, valid, achieve, false, 140, ~, 1]
      - [2226, valid, achieve, false, 135, ~, 0.5]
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
      - [1200, -9.18, 1054.26, 300]
      - [1320, -13.44, 929.02, 299.1]
      - [1440, -9.94, 814.72, 270]
      - [1560, -10.35, 694.56, 270]
      - [1680, -9.78, 576.62, 250]
      - [1800, -10.17, 455.1, 250]
      - [1920, -6.26, 335.05, 215.5]
      - [2040, -3.88, 217.83, 208.4]
      - [2160, 0.91, 103.86, 141.9]
