# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3217.44, fuelKg: 1654.5}
  - {callsign: OWN1, arrivalS: 3367.2, fuelKg: 1668.1}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.24
    speedCommands: 9
    speedReversals: 4
    minSeparationNm: 4.941
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [120, valid, achieve, false, ~, 0.78, 0.5]
      - [2000, valid, achieve, false, ~, 0.82, 0.75]
      - [2081, valid, achieve, false, ~, 0.7, 0.5]
      - [2284, valid, achieve, false, 290, ~, 0.5]
      - [2321, valid, achieve, false, 310, ~, 0.5]
      - [2682, valid, achieve, false, 250, ~, 1]
      - [2924, valid, achieve, false, 215, ~, 0.5]
      - [3096, valid, achieve, false, 170, ~, 0.75]
      - [3211, valid, achieve, false, 130, ~, 0.75]
      - [3295, valid, achieve, false, 135, ~, 0.5]
      - [3368, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [120, 0.01, 3215.78, 252.5]
      - [240, 0.01, 3095.79, 252.5]
      - [360, 0, 2975.79, 252.5]
      - [480, 0.01, 2855.79, 252.5]
      - [600, 0.01, 2735.79, 252.5]
      - [720, 0, 2615.79, 252.5]
      - [840, 0, 2495.79, 252.5]
      - [960, 0.01, 2375.79, 252.5]
      - [1080, 0, 2255.79, 252.5]
      - [1200, 0.01, 2135.79, 252.5]
      - [1320, 0, 2015.79, 252.5]
      - [1440, -0.01, 1895.79, 252.5]
      - [1560, -30.01, 1775.8, 252.5]
      - [1680, -30.01, 1655.8, 252.5]
      - [1800, -29.97, 1535.8, 252.5]
      - [1920, -30.05, 1415.78, 252.5]
      - [2040, -30.09, 1295.91, 275.1]
      - [2160, -25.96, 1180.21, 266.2]
      - [2280, -13.52, 1072.82, 287.3]
      - [2400, -9.11, 957.4, 310]
      - [2520, -9.12, 837.56, 310]
      - [2640, -9, 717.75, 310]
      - [2760, -6.88, 600.01, 249.9]
      - [2880, -6.43, 480.48, 250]
      - [3000, -5.01, 362.04, 217]
      - [3120, -2.62, 244.68, 204.5]
      - [3240, 3.62, 131.06, 155.7]
      - [3360, 0.3, 7.74, 135]
