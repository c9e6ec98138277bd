# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3217.44, fuelKg: 1654.5}
  - {callsign: OWN1, arrivalS: 3337.29, fuelKg: 1482.8}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.15
    speedCommands: 12
    speedReversals: 4
    minSeparationNm: 3.7
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [420, valid, achieve, true, ~, 0.82, 0.5]
      - [421, valid, achieve, false, ~, 0.78, 0.5]
      - [2176, valid, achieve, false, ~, 0.82, 0.75]
      - [2328, valid, achieve, false, 310, ~, 0.5]
      - [2757, valid, achieve, false, 250, ~, 0.75]
      - [3000, valid, achieve, false, 160, ~, 0.5]
      - [3023, valid, achieve, false, 145, ~, 0.5]
      - [3062, valid, achieve, false, 145, ~, 0.75]
      - [3097, valid, achieve, false, 145, ~, 0.5]
      - [3120, valid, achieve, false, 145, ~, 0.75]
      - [3189, valid, achieve, false, 130, ~, 0.75]
      - [3266, valid, achieve, false, 135, ~, 0.5]
      - [3338, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [420, 299.99, 3215.78, 252.5]
      - [480, -3.73, 2852.06, 252.5]
      - [600, -3.72, 2732.06, 252.5]
      - [720, -3.74, 2612.06, 252.5]
      - [840, -3.73, 2492.06, 252.5]
      - [960, -3.73, 2372.06, 252.5]
      - [1080, -3.72, 2252.06, 252.5]
      - [1200, -3.73, 2132.06, 252.5]
      - [1320, -3.74, 2012.06, 252.5]
      - [1440, -3.74, 1892.06, 252.5]
      - [1560, -3.75, 1772.06, 252.5]
      - [1680, -3.74, 1652.06, 252.5]
      - [1800, -3.72, 1532.06, 252.5]
      - [1920, -3.78, 1412.06, 252.5]
      - [2040, -3.94, 1292.06, 252.5]
      - [2160, -4.13, 1172.06, 252.5]
      - [2280, -4.08, 1052.27, 293]
      - [2400, -4.04, 932.45, 310]
      - [2520, -4.04, 812.63, 310]
      - [2640, -3.9, 692.84, 310]
      - [2760, -3.85, 573.01, 310]
      - [2880, -3.99, 452.97, 250.2]
      - [3000, -3.83, 333.18, 250]
      - [3120, -6.22, 211.07, 193.7]
      - [3240, 4.48, 101.92, 130]
