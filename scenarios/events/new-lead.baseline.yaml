# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3217.44, fuelKg: 1654.5}
  - {callsign: LEAD2, arrivalS: 3354.13, fuelKg: 1270.2}
  - {callsign: OWN1, arrivalS: 3475.01, fuelKg: 1659.1}
pairs:
  - ownship: OWN1
    deliveryErrorS: 0.88
    speedCommands: 6
    speedReversals: 1
    minSeparationNm: 3.716
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [240, valid, achieve, false, ~, 0.78, 0.5]
      - [2120, valid, achieve, false, ~, 0.82, 0.75]
      - [2271, valid, achieve, false, 310, ~, 0.5]
      - [2746, valid, achieve, false, 245, ~, 0.75]
      - [3054, valid, achieve, false, 215, ~, 0.5]
      - [3207, valid, achieve, false, 170, ~, 0.75]
      - [3315, valid, achieve, false, 130, ~, 0.75]
      - [3476, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [240, 0, 3215.78, 252.5]
      - [360, 0, 3095.79, 252.5]
      - [480, 0.01, 2975.79, 252.5]
      - [600, 0.01, 2855.79, 252.5]
      - [720, 0, 2735.79, 252.5]
      - [840, 0, 2615.79, 252.5]
      - [960, 0.01, 2495.79, 252.5]
      - [1080, 0, 2375.79, 252.5]
      - [1200, -16.69, 2255.79, 252.5]
      - [1320, -16.7, 2135.79, 252.5]
      - [1440, -16.69, 2015.79, 252.5]
      - [1560, -16.69, 1895.79, 252.5]
      - [1680, -16.68, 1775.8, 252.5]
      - [1800, -16.69, 1655.8, 252.5]
      - [1920, -16.68, 1535.8, 252.5]
      - [2040, -16.8, 1415.78, 252.5]
      - [2160, -16.83, 1295.91, 275.1]
      - [2280, -16.81, 1176.09, 309.8]
      - [2400, -16.82, 1056.25, 310]
      - [2520, -16.84, 936.41, 310]
      - [2640, -16.88, 816.55, 310]
      - [2760, -16.68, 696.76, 307.5]
      - [2880, -8.34, 585.24, 245]
      - [3000, -6.1, 467.57, 245]
      - [3120, -4.98, 348.73, 217]
      - [3240, -2.79, 231.18, 197.7]
      - [3360, 2.37, 116.55, 143.7]
