# Written by: intrail check --update

version: 1
warnings: [procedure-changed]
aircraft:
  - {callsign: LEAD1, arrivalS: 1688.15, fuelKg: 515}
  - {callsign: OWN1, arrivalS: 1808.4, fuelKg: 745.4}
  - {callsign: OWN2, arrivalS: 1929.1, fuelKg: 464.6}
pairs:
  - ownship: OWN1
    deliveryErrorS: 0.25
    speedCommands: 11
    speedReversals: 1
    minSeparationNm: 4.547
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [-106, waiting, armed, false, ~, ~, ~]
      - [0, valid, achieve, false, ~, 0.78, 0.5]
      - [247, valid, achieve, false, 280, ~, 0.5]
      - [743, valid, achieve, false, 255, ~, 0.5]
      - [1009, valid, achieve, false, 250, ~, 0.5]
      - [1155, valid, achieve, false, 230, ~, 0.5]
      - [1280, valid, achieve, false, 205, ~, 0.5]
      - [1414, valid, achieve, false, 195, ~, 0.5]
      - [1490, valid, achieve, false, 175, ~, 0.5]
      - [1556, valid, achieve, false, 170, ~, 0.5]
      - [1578, valid, achieve, false, 145, ~, 0.5]
      - [1669, valid, achieve, false, 150, ~, 0.5]
      - [1772, valid, achieve, false, 155, ~, 0.5]
      - [1809, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [-106, ~, 1877.24, 264.4]
      - [0, -24.27, 1771.17, 264.4]
      - [120, -24.42, 1651.05, 264.4]
      - [240, -24.1, 1530.89, 276.7]
      - [360, -24.28, 1412.06, 280]
      - [480, -21.5, 1293.18, 280]
      - [600, -19.51, 1175.05, 280]
      - [720, -21.21, 1052.06, 280]
      - [840, -18.6, 933.59, 255]
      - [960, -10.98, 823.36, 255]
      - [1080, -8.57, 701.75, 250]
      - [1200, -9.6, 581.52, 232.5]
      - [1320, -8.5, 462.18, 215]
      - [1440, -6.66, 346.36, 197]
      - [1560, -1.65, 238.23, 175]
      - [1680, 7.06, 134.85, 145.1]
      - [1800, 1.08, 9.24, 154.8]
  - ownship: OWN2
    deliveryErrorS: 0.7
    speedCommands: 15
    speedReversals: 4
    minSeparationNm: 4.35
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [235, valid, achieve, false, ~, 0.82, 0.5]
      - [493, valid, achieve, false, 295, ~, 0.5]
      - [842, valid, achieve, false, 245, ~, 1]
      - [1150, valid, achieve, false, 250, ~, 0.5]
      - [1266, valid, achieve, false, 225, ~, 0.5]
      - [1410, valid, achieve, false, 210, ~, 1]
      - [1488, valid, achieve, false, 195, ~, 0.5]
      - [1596, valid, achieve, false, 175, ~, 0.5]
      - [1619, valid, achieve, false, 170, ~, 0.5]
      - [1639, valid, achieve, false, 165, ~, 0.5]
      - [1707, valid, achieve, false, 135, ~, 0.5]
      - [1729, valid, achieve, false, 140, ~, 0.5]
      - [1800, valid, achieve, false, 145, ~, 0.5]
      - [1858, valid, achieve, false, 150, ~, 0.5]
      - [1894, valid, achieve, false, 155, ~, 0.5]
      - [1930, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [235, 19.09, 1675.84, 264.4]
      - [240, 19.12, 1670.84, 264.4]
      - [360, 15.29, 1547, 279.5]
      - [480, 9.67, 1422.2, 289.7]
      - [600, 4.04, 1297.68, 295]
      - [720, -3.47, 1169.91, 295]
      - [840, -11.66, 1042.06, 295]
      - [960, -13.08, 927.72, 245]
      - [1080, -3.98, 821.82, 245]
      - [1200, 0.18, 701.71, 250]
      - [1320, -0.89, 581.79, 228]
      - [1440, -1.66, 464.11, 210.4]
      - [1560, -6.15, 349.52, 195]
      - [1680, -7.15, 244.08, 165]
      - [1800, 10.58, 139.62, 140]
      - [1920, 2.17, 10.53, 154.9]
