# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3217.44, fuelKg: 1654.5}
  - {callsign: OWN1, arrivalS: 3337.23, fuelKg: 1684.5}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.2
    speedCommands: 10
    speedReversals: 2
    minSeparationNm: 3.772
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [145, valid, achieve, false, ~, 0.78, 0.5]
      - [265, valid, achieve, false, ~, 0.79, 0.5]
      - [900, valid, suspended, false, ~, ~, ~]
      - [1200, valid, achieve, false, ~, 0.78, 0.5]
      - [1280, valid, achieve, false, ~, 0.8, 0.5]
      - [2000, valid, achieve, false, ~, 0.82, 0.75]
      - [2150, valid, achieve, false, 310, ~, 0.5]
      - [2489, valid, achieve, false, 320, ~, 0.5]
      - [2642, valid, achieve, false, 250, ~, 0.75]
      - [2912, valid, achieve, false, 215, ~, 0.5]
      - [3066, valid, achieve, false, 170, ~, 0.75]
      - [3182, valid, achieve, false, 130, ~, 0.75]
      - [3271, valid, achieve, false, 135, ~, 0.5]
      - [3338, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [145, 25, 3215.78, 252.5]
      - [240, 25, 3120.78, 252.5]
      - [360, 24.01, 2999.79, 256.1]
      - [480, 22.47, 2878.26, 256.1]
      - [600, 20.95, 2756.72, 256.1]
      - [720, 19.39, 2635.19, 256.1]
      - [840, 17.87, 2513.65, 256.1]
      - [960, 16.91, 2392.69, 252.5]
      - [1080, 16.9, 2272.7, 252.5]
      - [1200, 16.92, 2152.7, 252.5]
      - [1320, 16.46, 2032.25, 259.6]
      - [1440, 13.4, 1909.2, 259.7]
      - [1560, 10.39, 1786.2, 259.7]
      - [1680, 7.59, 1663.38, 259.7]
      - [1800, 4.77, 1540.55, 259.7]
      - [1920, 1.83, 1417.66, 259.7]
      - [2040, -0.73, 1295.28, 275.2]
      - [2160, -0.72, 1175.47, 310]
      - [2280, -0.71, 1055.63, 310]
      - [2400, -0.72, 935.78, 310]
      - [2520, -1.05, 815.63, 320]
      - [2640, -4.43, 692.32, 320]
      - [2760, -4.14, 572.72, 250]
      - [2880, -4.12, 452.84, 250]
      - [3000, -4.32, 332.7, 215]
      - [3120, -0.81, 216.52, 181.9]
      - [3240, 4.29, 101.73, 133.7]
