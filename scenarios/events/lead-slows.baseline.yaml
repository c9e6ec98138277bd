# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3239.44, fuelKg: 1649.9}
  - {callsign: OWN1, arrivalS: 3359.22, fuelKg: 1661.1}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.22
    speedCommands: 8
    speedReversals: 2
    minSeparationNm: 3.771
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [120, valid, achieve, false, ~, 0.78, 0.5]
      - [2000, valid, achieve, false, ~, 0.82, 0.75]
      - [2151, valid, achieve, false, 310, ~, 0.5]
      - [2192, valid, achieve, false, 300, ~, 0.5]
      - [2688, valid, achieve, false, 250, ~, 0.75]
      - [2913, valid, achieve, false, 215, ~, 0.5]
      - [3088, valid, achieve, false, 170, ~, 0.75]
      - [3204, valid, achieve, false, 130, ~, 0.75]
      - [3293, valid, achieve, false, 135, ~, 0.5]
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
      - [2280, -8.42, 1058.16, 300]
      - [2400, -12.27, 942.14, 300]
      - [2520, -12.54, 826.11, 300]
      - [2640, -8.91, 709.83, 300]
      - [2760, -6.85, 592.01, 253.5]
      - [2880, -6.76, 472.2, 250]
      - [3000, -4.78, 354.22, 215]
      - [3120, -2.17, 237.06, 198.4]
      - [3240, 3.75, 123.19, 150.1]
      - [3360, ~, -0.78, 135]
