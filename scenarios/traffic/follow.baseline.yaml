# Written by: intrail check --update

version: 1
warnings: [procedure-changed]
aircraft:
  - {callsign: SIM103, arrivalS: 1674.78, fuelKg: ~}
  - {callsign: OWN1, arrivalS: 1794.68, fuelKg: 515}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.1
    speedCommands: 10
    speedReversals: 2
    minSeparationNm: 4.245
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [111, waiting, armed, false, ~, ~, ~]
      - [702, valid, achieve, false, 280, ~, 0.5]
      - [755, valid, achieve, false, 265, ~, 0.5]
      - [987, valid, achieve, false, 250, ~, 0.5]
      - [1155, valid, achieve, false, 230, ~, 0.5]
      - [1289, valid, achieve, false, 210, ~, 0.5]
      - [1382, valid, achieve, false, 200, ~, 0.5]
      - [1422, valid, achieve, false, 210, ~, 0.5]
      - [1503, valid, achieve, false, 185, ~, 0.5]
      - [1509, valid, achieve, false, 135, ~, 0.5]
      - [1603, valid, achieve, false, 135, ~, 0.75]
      - [1709, valid, achieve, false, 130, ~, 0.5]
      - [1795, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [111, ~, 1674.22, 264.4]
      - [120, ~, 1665.22, 264.4]
      - [240, ~, 1545.22, 264.4]
      - [360, ~, 1425.13, 273.2]
      - [480, ~, 1305.27, 280]
      - [600, ~, 1185.53, 280]
      - [720, -9.93, 1065.65, 280]
      - [840, -9.03, 948.27, 265]
      - [960, -6.95, 830.35, 265]
      - [1080, -5.83, 711.22, 250]
      - [1200, -4.73, 591.58, 232.5]
      - [1320, -3.6, 471.86, 219.5]
      - [1440, -1.32, 353.73, 203.6]
      - [1560, -0.98, 229.46, 186.5]
      - [1680, -2.96, 111.8, 135.1]
