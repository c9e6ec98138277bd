# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3239.44, fuelKg: 1649.9}
  - {callsign: OWN1, arrivalS: 3359.1, fuelKg: 1660}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.34
    speedCommands: 8
    speedReversals: 2
    minSeparationNm: 3.721
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [120, valid, achieve, false, ~, 0.78, 0.5]
      - [2000, valid, achieve, false, ~, 0.82, 0.75]
      - [2151, valid, achieve, false, 310, ~, 0.5]
      - [2230, valid, achieve, false, 300, ~, 0.5]
      - [2687, valid, achieve, false, 245, ~, 0.75]
      - [2944, valid, achieve, false, 215, ~, 0.5]
      - [3091, valid, achieve, false, 170, ~, 0.75]
      - [3201, valid, achieve, false, 130, ~, 0.75]
      - [3315, valid, achieve, false, 135, ~, 0.5]
      - [3360, finished, complete, false, ~, ~, ~]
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
      - [2160, -2.68, 1176.09, 309.8]
      - [2280, -9.49, 1057.1, 300]
      - [2400, -13.33, 941.07, 300]
      - [2520, -13.59, 825.05, 300]
      - [2640, -9.99, 708.77, 300]
      - [2760, -7.96, 590.9, 252.7]
      - [2880, -5.82, 473.14, 245]
      - [3000, -5.03, 353.99, 222]
      - [3120, -2.93, 236.28, 200.7]
      - [3240, 2.39, 121.83, 148]
      - [3360, ~, -0.9, 135]
