# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3217.44, fuelKg: 1654.5}
  - {callsign: OWN1, arrivalS: 3337.83, fuelKg: 1312}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.95
    speedCommands: 12
    speedReversals: 3
    minSeparationNm: 3.692
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [648, valid, achieve, false, ~, 0.8, 0.5]
      - [2036, valid, achieve, false, 300, ~, 0.5]
      - [2408, valid, achieve, false, 275, ~, 0.5]
      - [2572, valid, achieve, false, 265, ~, 0.3]
      - [2679, valid, achieve, false, 250, ~, 1]
      - [2717, valid, achieve, false, 245, ~, 0.5]
      - [2825, valid, achieve, false, 240, ~, 0.5]
      - [2887, valid, achieve, false, 215, ~, 0.75]
      - [2964, valid, achieve, false, 220, ~, 0.5]
      - [2983, valid, achieve, false, 225, ~, 0.5]
      - [3019, valid, maintain, false, 225, ~, 0.5]
      - [3075, valid, maintain, false, 170, ~, 0.5]
      - [3159, valid, maintain, false, 130, ~, 0.75]
      - [3338, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [648, 25, 2357.91, 264.4]
      - [720, 23.81, 2284.74, 271.9]
      - [840, 21.03, 2161.94, 271.9]
      - [960, 18.22, 2039.14, 271.9]
      - [1080, 15.42, 1916.34, 271.9]
      - [1200, 12.63, 1793.54, 271.9]
      - [1320, 9.82, 1670.74, 271.9]
      - [1440, 7.03, 1547.94, 271.9]
      - [1560, 4.21, 1425.14, 271.9]
      - [1680, 1.42, 1302.35, 271.9]
      - [1800, -1.34, 1179.58, 271.9]
      - [1920, -4.12, 1056.85, 271.9]
      - [2040, -6.92, 934.21, 296.7]
      - [2160, -10.27, 811.04, 300]
      - [2280, -13.72, 687.75, 300]
      - [2400, -17.23, 564.41, 300]
      - [2520, -15.01, 446.78, 275]
      - [2640, -13.01, 328.84, 265]
      - [2760, -11.51, 210.47, 245]
      - [2880, -8.31, 93.79, 240]
      - [3000, 8.05, 345.07, 223.9]
      - [3120, 4.15, 221.48, 207.4]
      - [3240, 2.62, 100.06, 130.4]
