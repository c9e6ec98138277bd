# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3217.44, fuelKg: 1654.5}
  - {callsign: OWN1, arrivalS: 3337.85, fuelKg: 1810}
pairs:
  - ownship: OWN1
    deliveryErrorS: 0.42
    speedCommands: 9
    speedReversals: 1
    minSeparationNm: 4.143
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [151, valid, achieve, false, ~, 0.78, 0.5]
      - [1191, valid, achieve, false, ~, 0.8, 0.5]
      - [2010, valid, achieve, false, ~, 0.82, 0.75]
      - [2161, valid, achieve, false, 310, ~, 0.5]
      - [2343, valid, achieve, false, 315, ~, 0.5]
      - [2659, valid, achieve, false, 250, ~, 0.75]
      - [2915, valid, achieve, false, 215, ~, 0.5]
      - [3080, valid, achieve, false, 170, ~, 0.75]
      - [3198, valid, achieve, false, 145, ~, 0.75]
      - [3275, valid, achieve, false, 140, ~, 0.5]
      - [3338, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [151, 20, 3204.78, 252.5]
      - [240, 20.01, 3115.78, 252.5]
      - [360, 20, 2995.79, 252.5]
      - [480, 20.01, 2875.79, 252.5]
      - [600, 20.01, 2755.79, 252.5]
      - [720, 20, 2635.79, 252.5]
      - [840, 20, 2515.79, 252.5]
      - [960, 20.01, 2395.79, 252.5]
      - [1080, 20, 2275.79, 252.5]
      - [1200, 20, 2155.79, 252.5]
      - [1320, 17.3, 2033.09, 259.7]
      - [1440, 14.22, 1910.03, 259.7]
      - [1560, 11.2, 1787.01, 259.7]
      - [1680, 8.39, 1664.18, 259.7]
      - [1800, 5.58, 1541.35, 259.7]
      - [1920, 2.64, 1418.48, 259.7]
      - [2040, -0.2, 1295.8, 272.4]
      - [2160, -0.2, 1175.99, 306.8]
      - [2280, -0.18, 1056.15, 309.9]
      - [2400, -0.84, 935.64, 315]
      - [2520, -2.76, 813.92, 315]
      - [2640, -4.4, 692.34, 315]
      - [2760, -4.08, 572.76, 250]
      - [2880, -4.07, 452.91, 250]
      - [3000, -3.46, 333.57, 215]
      - [3120, -0.9, 216.36, 192.5]
      - [3240, 4.62, 102.06, 146.1]
