# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3217.44, fuelKg: 1654.5}
  - {callsign: OWN1, arrivalS: 3337.95, fuelKg: 1671.5}
pairs:
  - ownship: OWN1
    deliveryErrorS: 0.51
    speedCommands: 11
    speedReversals: 3
    minSeparationNm: 3.777
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [120, valid, achieve, false, ~, 0.78, 0.5]
      - [2000, valid, achieve, false, ~, 0.82, 0.75]
      - [2151, valid, achieve, false, 310, ~, 0.5]
      - [2368, valid, achieve, false, 315, ~, 0.5]
      - [2410, stale, coast, false, 315, ~, 0.5]
      - [2430, stale, suspended, false, ~, ~, ~]
      - [2445, valid, achieve, false, 310, ~, 0.5]
      - [2556, valid, achieve, false, 325, ~, 0.5]
      - [2636, valid, achieve, false, 250, ~, 0.75]
      - [2918, valid, achieve, false, 215, ~, 0.5]
      - [3066, valid, achieve, false, 170, ~, 0.75]
      - [3181, valid, achieve, false, 135, ~, 0.75]
      - [3197, valid, achieve, false, 135, ~, 1]
      - [3280, valid, achieve, false, 130, ~, 0.5]
      - [3338, finished, complete, false, ~, ~, ~]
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
      - [2400, -0.34, 936.16, 315]
      - [2520, -1.09, 815.6, 310]
      - [2640, -3.47, 693.27, 325]
      - [2760, -3.47, 573.38, 250]
      - [2880, -3.44, 453.53, 250]
      - [3000, -4.39, 332.63, 215.2]
      - [3120, -0.9, 216.43, 181.9]
      - [3240, 5.22, 102.66, 135]
