# Written by: intrail check --update

version: 1
warnings: [procedure-changed]
aircraft:
  - {callsign: LEAD1, arrivalS: 1688.15, fuelKg: 515}
  - {callsign: OWN1, arrivalS: 1808.42, fuelKg: 749.8}
  - {callsign: OWN2, arrivalS: 1929.13, fuelKg: 474}
pairs:
  - ownship: OWN1
    deliveryErrorS: 0.27
    speedCommands: 12
    speedReversals: 3
    minSeparationNm: 4.461
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [-106, waiting, armed, false, ~, ~, ~]
      - [0, valid, achieve, false, ~, 0.78, 0.5]
      - [247, valid, achieve, false, 280, ~, 0.5]
      - [288, valid, achieve, false, 265, ~, 0.5]
      - [528, valid, achieve, false, 275, ~, 0.5]
      - [827, valid, achieve, false, 265, ~, 0.5]
      - [996, valid, achieve, false, 250, ~, 0.5]
      - [1162, valid, achieve, false, 225, ~, 0.5]
      - [1306, valid, achieve, false, 205, ~, 0.5]
      - [1513, valid, achieve, false, 175, ~, 0.75]
      - [1541, valid, achieve, false, 175, ~, 1]
      - [1562, valid, achieve, false, 170, ~, 0.5]
      - [1589, valid, achieve, false, 145, ~, 0.5]
      - [1710, valid, achieve, false, 150, ~, 0.5]
      - [1809, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [-106, ~, 1877.24, 264.4]
      - [0, -24.27, 1771.17, 264.4]
      - [120, -24.42, 1651.05, 264.4]
      - [240, -24.1, 1530.89, 276.7]
      - [360, -21.88, 1414.46, 265]
      - [480, -12.96, 1301.77, 265]
      - [600, -6.15, 1188.38, 275]
      - [720, -5.51, 1067.97, 275]
      - [840, -6.03, 946.32, 274]
      - [960, -2.77, 831.49, 265]
      - [1080, -0.19, 711.24, 250]
      - [1200, -2.88, 588.12, 236]
      - [1320, -0.35, 470.2, 223.3]
      - [1440, 0.98, 354.78, 205]
      - [1560, -1.84, 237.75, 175.4]
      - [1680, 4.89, 132.69, 145]
      - [1800, 0.76, 8.91, 150]
  - ownship: OWN2
    deliveryErrorS: 0.72
    speedCommands: 15
    speedReversals: 4
    minSeparationNm: 4.247
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [235, valid, achieve, false, ~, 0.82, 0.5]
      - [493, valid, achieve, false, 295, ~, 0.5]
      - [534, valid, achieve, false, 265, ~, 0.5]
      - [734, valid, achieve, false, 280, ~, 0.5]
      - [922, valid, achieve, false, 270, ~, 0.5]
      - [1089, valid, achieve, false, 250, ~, 0.5]
      - [1266, valid, achieve, false, 230, ~, 0.75]
      - [1391, valid, achieve, false, 205, ~, 0.5]
      - [1588, valid, achieve, false, 175, ~, 0.5]
      - [1621, valid, achieve, false, 170, ~, 0.75]
      - [1641, valid, achieve, false, 165, ~, 1]
      - [1680, valid, achieve, false, 135, ~, 0.5]
      - [1727, valid, achieve, false, 140, ~, 0.5]
      - [1819, valid, achieve, false, 145, ~, 0.5]
      - [1878, valid, achieve, false, 150, ~, 0.5]
      - [1930, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [235, 19.09, 1675.84, 264.4]
      - [240, 19.12, 1670.84, 264.4]
      - [360, 12.89, 1547, 279.5]
      - [480, 1.04, 1422.2, 289.7]
      - [600, -7.03, 1299.81, 267]
      - [720, -6.55, 1182.38, 265]
      - [840, -4.45, 1064.98, 280]
      - [960, -7.68, 941.05, 269.9]
      - [1080, -6.73, 826.34, 270]
      - [1200, -5.94, 703.19, 250]
      - [1320, -8.7, 582.13, 229.9]
      - [1440, -10.16, 462.85, 210.5]
      - [1560, -8.11, 347.13, 205]
      - [1680, -10.79, 237.73, 165]
      - [1800, 8.27, 136.99, 140]
      - [1920, 1.77, 10.18, 150]
