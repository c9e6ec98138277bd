# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3217.44, fuelKg: 1654.5}
  - {callsign: OWN1, arrivalS: 3338.2, fuelKg: 1664.6}
pairs:
  - ownship: OWN1
    deliveryErrorS: 0.76
    speedCommands: 6
    speedReversals: 1
    minSeparationNm: 3.716
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [120, valid, achieve, false, ~, 0.78, 0.5]
      - [2000, valid, achieve, false, ~, 0.82, 0.75]
      - [2151, valid, achieve, false, 310, ~, 0.5]
      - [2410, stale, coast, false, 310, ~, 0.5]
      - [2430, stale, suspended, false, ~, ~, ~]
      - [2445, valid, achieve, false, 310, ~, 0.5]
      - [2661, valid, achieve, false, 250, ~, 0.75]
      - [2956, valid, achieve, false, 215, ~, 0.75]
      - [3074, valid, achieve, false, 170, ~, 0.75]
      - [3179, valid, achieve, false, 130, ~, 0.75]
      - [3339, finished, complete, false, ~, ~, ~]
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
      - [1560, -0.01, 1775.8, 252.5]
      - [1680, 0.01, 1655.8, 252.5]
      - [1800, 0.03, 1535.8, 252.5]
      - [1920, -0.06, 1415.78, 252.5]
      - [2040, -0.09, 1295.91, 275.1]
      - [2160, -0.1, 1176.09, 309.8]
      - [2280, -0.08, 1056.25, 310]
      - [2400, -0.09, 936.41, 310]
      - [2520, -0.1, 816.56, 310]
      - [2640, 0.03, 696.76, 310]
      - [2760, 0.44, 577.34, 249.9]
      - [2880, 0.51, 457.49, 250]
      - [3000, -3.4, 333.61, 224.5]
      - [3120, -1.58, 215.75, 188]
      - [3240, 2.97, 100.41, 131.8]
