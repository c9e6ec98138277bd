# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3246.16, fuelKg: 1678.2}
  - {callsign: OWN1, arrivalS: 3367.07, fuelKg: 1657.4}
pairs:
  - ownship: OWN1
    deliveryErrorS: 0.91
    speedCommands: 8
    speedReversals: 2
    minSeparationNm: 3.717
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [120, valid, achieve, false, ~, 0.78, 0.5]
      - [649, off-path, suspended, false, ~, ~, ~]
      - [781, valid, achieve, false, ~, 0.78, 0.5]
      - [901, valid, achieve, false, ~, 0.75, 0.5]
      - [941, valid, achieve, false, ~, 0.76, 0.5]
      - [2028, valid, achieve, false, ~, 0.82, 0.75]
      - [2180, valid, achieve, false, 310, ~, 0.5]
      - [2689, valid, achieve, false, 250, ~, 0.75]
      - [2985, valid, achieve, false, 215, ~, 0.5]
      - [3096, valid, achieve, false, 170, ~, 0.75]
      - [3207, valid, achieve, false, 130, ~, 0.75]
      - [3368, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [120, 0.01, 3215.78, 252.5]
      - [240, 0.01, 3095.79, 252.5]
      - [360, 0, 2975.79, 252.5]
      - [480, 0.01, 2855.79, 252.5]
      - [600, 0.01, 2735.79, 252.5]
      - [720, ~, 2615.78, 252.5]
      - [840, -28.66, 2495.78, 252.5]
      - [960, -27.25, 2377.25, 244.3]
      - [1080, -24.19, 2260.33, 245.3]
      - [1200, -21.11, 2143.4, 245.3]
      - [1320, -18.05, 2026.47, 245.3]
      - [1440, -14.99, 1909.53, 245.3]
      - [1560, -11.96, 1792.56, 245.4]
      - [1680, -9.12, 1675.4, 245.3]
      - [1800, -6.29, 1558.23, 245.3]
      - [1920, -3.45, 1441.05, 245.4]
      - [2040, -0.69, 1324, 246.9]
      - [2160, -0.19, 1204.68, 301.2]
      - [2280, -0.18, 1084.85, 310]
      - [2400, -0.16, 965.01, 310]
      - [2520, -0.18, 845.17, 310]
      - [2640, -0.12, 725.36, 310]
      - [2760, 0.33, 605.9, 264.3]
      - [2880, 0.55, 486.2, 250]
      - [3000, -1.59, 364.05, 247.8]
      - [3120, -3.62, 242.3, 204.5]
      - [3240, 2.03, 128.21, 152.5]
      - [3360, 1.09, 7.26, 130]
