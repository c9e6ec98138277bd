# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3269.89, fuelKg: 1691.7}
  - {callsign: OWN1, arrivalS: 3419.63, fuelKg: 1663.1}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.26
    speedCommands: 8
    speedReversals: 3
    minSeparationNm: 4.943
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [150, valid, achieve, false, ~, 0.78, 0.5]
      - [1546, off-path, suspended, false, ~, ~, ~]
      - [1620, valid, achieve, false, ~, 0.7, 0.5]
      - [2071, valid, achieve, false, ~, 0.82, 0.75]
      - [2225, valid, achieve, false, 310, ~, 0.5]
      - [2735, valid, achieve, false, 250, ~, 0.75]
      - [2963, valid, achieve, false, 215, ~, 0.5]
      - [3148, valid, achieve, false, 170, ~, 0.75]
      - [3264, valid, achieve, false, 130, ~, 0.75]
      - [3350, valid, achieve, false, 135, ~, 0.5]
      - [3420, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [150, 0, 3215.78, 252.5]
      - [240, 0, 3125.78, 252.5]
      - [360, 0, 3005.79, 252.5]
      - [480, 0, 2885.79, 252.5]
      - [600, 0.01, 2765.79, 252.5]
      - [720, -0.01, 2645.79, 252.5]
      - [840, -0.01, 2525.79, 252.5]
      - [960, 0, 2405.79, 252.5]
      - [1080, 0.01, 2285.79, 252.5]
      - [1200, 0, 2165.79, 252.5]
      - [1320, -0.01, 2045.79, 252.5]
      - [1440, -0.01, 1925.79, 252.5]
      - [1560, ~, 1805.8, 252.5]
      - [1680, -50.05, 1688.18, 224.3]
      - [1800, -38.7, 1579.52, 224.2]
      - [1920, -27.38, 1470.85, 224.2]
      - [2040, -15.81, 1362.56, 224.2]
      - [2160, -8.79, 1249.78, 288.1]
      - [2280, -8.77, 1129.95, 310]
      - [2400, -8.77, 1010.11, 310]
      - [2520, -8.79, 890.27, 310]
      - [2640, -8.73, 770.45, 310]
      - [2760, -8.7, 650.54, 298.7]
      - [2880, -8.17, 531.13, 250]
      - [3000, -7.46, 411.99, 236.5]
      - [3120, -3.7, 295.85, 214.9]
      - [3240, 2.68, 182.58, 170]
      - [3360, 3.88, 63.78, 130]
