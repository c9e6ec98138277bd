# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3232.57, fuelKg: 1623.6}
  - {callsign: OWN1, arrivalS: 3352.84, fuelKg: 1632}
pairs:
  - ownship: OWN1
    deliveryErrorS: 0.27
    speedCommands: 12
    speedReversals: 5
    minSeparationNm: 5.466
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [135, valid, achieve, false, ~, 0.78, 0.5]
      - [1375, valid, achieve, false, ~, 0.8, 0.5]
      - [2045, valid, achieve, false, ~, 0.82, 0.75]
      - [2206, valid, achieve, false, 310, ~, 0.5]
      - [2716, valid, achieve, false, 250, ~, 0.75]
      - [2875, valid, achieve, false, 235, ~, 0.75]
      - [2925, valid, achieve, false, 215, ~, 1]
      - [3044, valid, achieve, false, 230, ~, 0.5]
      - [3075, valid, achieve, false, 225, ~, 0.5]
      - [3145, valid, achieve, false, 170, ~, 0.5]
      - [3166, valid, achieve, false, 170, ~, 0.75]
      - [3200, valid, achieve, false, 175, ~, 0.5]
      - [3237, valid, achieve, false, 135, ~, 0.75]
      - [3353, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [135, 15, 3268.04, 252.5]
      - [240, 14.99, 3163.04, 252.5]
      - [360, 15.02, 3043.04, 252.5]
      - [480, 15.01, 2923.04, 252.5]
      - [600, 15, 2803.04, 252.5]
      - [720, 15.01, 2683.04, 252.5]
      - [840, 14.99, 2563.04, 252.5]
      - [960, 14.99, 2443.04, 252.5]
      - [1080, 15, 2323.04, 252.5]
      - [1200, 15, 2203.04, 252.5]
      - [1320, 15, 2083.04, 252.5]
      - [1440, 13.93, 1961.98, 259.7]
      - [1560, 10.82, 1838.88, 259.7]
      - [1680, 7.62, 1715.66, 259.7]
      - [1800, 4.37, 1592.43, 259.7]
      - [1920, 1.17, 1469.21, 259.6]
      - [2040, -2.1, 1346.07, 259.7]
      - [2160, -2.77, 1225.56, 294.6]
      - [2280, -2.79, 1105.73, 310]
      - [2400, -2.77, 985.89, 310]
      - [2520, -2.8, 866.06, 310]
      - [2640, -2.75, 746.23, 310]
      - [2760, -2.48, 626.58, 284.4]
      - [2880, -5, 507.08, 250]
      - [3000, 5.04, 375.32, 215]
      - [3120, 10.15, 240.56, 225]
      - [3240, 7.67, 120.25, 175]
