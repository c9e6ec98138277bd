# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3246.16, fuelKg: 1678.2}
  - {callsign: OWN1, arrivalS: 3365.95, fuelKg: 1665.5}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.21
    speedCommands: 9
    speedReversals: 3
    minSeparationNm: 3.772
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [120, valid, achieve, false, ~, 0.78, 0.5]
      - [649, off-path, suspended, false, ~, ~, ~]
      - [781, valid, achieve, false, ~, 0.78, 0.5]
      - [821, valid, achieve, false, ~, 0.76, 0.5]
      - [2030, valid, achieve, false, ~, 0.82, 0.75]
      - [2181, valid, achieve, false, 310, ~, 0.5]
      - [2221, valid, achieve, false, 315, ~, 0.5]
      - [2677, valid, achieve, false, 250, ~, 0.75]
      - [2935, valid, achieve, false, 215, ~, 0.5]
      - [3097, valid, achieve, false, 170, ~, 0.75]
      - [3210, valid, achieve, false, 130, ~, 0.75]
      - [3297, valid, achieve, false, 135, ~, 0.5]
      - [3366, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [120, 0.01, 3215.78, 252.5]
      - [240, 0.01, 3095.79, 252.5]
      - [360, 0, 2975.79, 252.5]
      - [480, 0.01, 2855.79, 252.5]
      - [600, 0.01, 2735.79, 252.5]
      - [720, ~, 2615.78, 252.5]
      - [840, -28.58, 2495.85, 247.6]
      - [960, -25.6, 2378.91, 245.3]
      - [1080, -22.54, 2261.98, 245.3]
      - [1200, -19.46, 2145.05, 245.3]
      - [1320, -16.4, 2028.12, 245.3]
      - [1440, -13.33, 1911.18, 245.3]
      - [1560, -10.3, 1794.22, 245.4]
      - [1680, -7.46, 1677.05, 245.3]
      - [1800, -4.64, 1559.88, 245.3]
      - [1920, -1.8, 1442.7, 245.4]
      - [2040, 0.98, 1325.65, 246]
      - [2160, 1.53, 1206.39, 300.7]
      - [2280, 0.93, 1085.95, 315]
      - [2400, -0.9, 964.27, 315]
      - [2520, -2.85, 842.5, 315]
      - [2640, -4.55, 720.92, 315]
      - [2760, -4.61, 600.93, 259.8]
      - [2880, -4.41, 481.21, 250]
      - [3000, -4.21, 361.51, 222.5]
      - [3120, -2.11, 243.85, 205.3]
      - [3240, 3.59, 129.77, 155]
      - [3360, 0.22, 6.39, 135]
