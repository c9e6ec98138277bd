# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3217.77, fuelKg: 1655}
  - {callsign: OWN1, arrivalS: 3337.57, fuelKg: 1351.3}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.2
    speedCommands: 11
    speedReversals: 4
    minSeparationNm: 3.744
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [661, valid, achieve, false, ~, 0.8, 0.5]
      - [1400, valid, achieve, false, ~, 0.82, 0.5]
      - [2034, valid, achieve, false, 305, ~, 0.5]
      - [2075, valid, achieve, false, 295, ~, 0.5]
      - [2538, valid, achieve, false, 270, ~, 1]
      - [2666, valid, achieve, false, 250, ~, 1]
      - [2858, valid, achieve, false, 215, ~, 0.75]
      - [2955, valid, achieve, false, 220, ~, 0.5]
      - [3069, valid, achieve, false, 170, ~, 0.75]
      - [3177, valid, achieve, false, 130, ~, 0.75]
      - [3271, valid, achieve, false, 135, ~, 0.5]
      - [3338, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [661, 15.22, 2717.9, 264.4]
      - [720, 15.69, 2658.03, 271.9]
      - [840, 15.65, 2535.23, 271.9]
      - [960, 15.62, 2412.43, 271.9]
      - [1080, 37.65, 2293.44, 271.9]
      - [1200, 34.86, 2170.64, 271.9]
      - [1320, 32.05, 2047.84, 271.9]
      - [1440, 28.82, 1924.64, 279.3]
      - [1560, 23.22, 1799.05, 279.5]
      - [1680, 17.62, 1673.46, 279.5]
      - [1800, 12.1, 1547.92, 279.5]
      - [1920, 6.57, 1422.45, 279.5]
      - [2040, 1.02, 1297.08, 305.2]
      - [2160, -2.25, 1173.97, 295]
      - [2280, -4.1, 1052.39, 295]
      - [2400, -5.86, 930.8, 295]
      - [2520, -7.67, 809.18, 295]
      - [2640, -8.88, 687.95, 270]
      - [2760, -8.8, 568.23, 250]
      - [2880, -8.64, 448.54, 241.5]
      - [3000, -0.82, 336.32, 220]
      - [3120, -1.17, 216.48, 189.2]
      - [3240, 4.16, 101.97, 130.7]
