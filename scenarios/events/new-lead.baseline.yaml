# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3217.44, fuelKg: 1654.5}
  - {callsign: LEAD2, arrivalS: 3354.13, fuelKg: 1270.2}
  - {callsign: OWN1, arrivalS: 3474.25, fuelKg: 1661.4}
pairs:
  - ownship: OWN1
    deliveryErrorS: 0.12
    speedCommands: 8
    speedReversals: 1
    minSeparationNm: 3.777
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [240, valid, achieve, false, ~, 0.78, 0.5]
      - [2120, valid, achieve, false, ~, 0.82, 0.75]
      - [2271, valid, achieve, false, 310, ~, 0.5]
      - [2761, valid, achieve, false, 245, ~, 0.75]
      - [3019, valid, achieve, false, 215, ~, 0.5]
      - [3204, valid, achieve, false, 170, ~, 0.75]
      - [3317, valid, achieve, false, 135, ~, 0.75]
      - [3333, valid, achieve, false, 135, ~, 1]
      - [3428, valid, achieve, false, 130, ~, 0.5]
      - [3475, finished, complete, false, ~, ~, ~]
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
      - [2520, -16.85, 936.41, 310]
      - [2640, -16.85, 816.58, 310]
      - [2760, -16.67, 696.77, 310]
      - [2880, -11.7, 581.98, 245]
      - [3000, -9.39, 464.3, 245]
      - [3120, -4.5, 349.24, 214.8]
      - [3240, -1.92, 232.04, 195.4]
      - [3360, 4.2, 118.37, 140.8]
