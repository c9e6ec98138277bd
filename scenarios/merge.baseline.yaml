# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3255.81, fuelKg: 1680.5}
  - {callsign: OWN1, arrivalS: 3375.46, fuelKg: 1354.2}
  - {callsign: OWN2, arrivalS: 3495.95, fuelKg: 1342.4}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.35
    speedCommands: 9
    speedReversals: 3
    minSeparationNm: 4.219
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [654, valid, achieve, false, ~, 0.78, 0.5]
      - [1494, valid, achieve, false, ~, 0.81, 0.5]
      - [2064, valid, achieve, false, 305, ~, 0.5]
      - [2105, valid, achieve, false, 285, ~, 0.5]
      - [2335, valid, achieve, false, 260, ~, 0.5]
      - [2625, valid, achieve, false, 295, ~, 0.3]
      - [2710, valid, achieve, false, 250, ~, 0.75]
      - [2990, valid, achieve, false, 215, ~, 0.5]
      - [3118, valid, achieve, false, 170, ~, 0.75]
      - [3235, valid, achieve, false, 150, ~, 0.75]
      - [3376, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [654, 22.51, 2708.65, 264.4]
      - [720, 22.28, 2642.69, 264.4]
      - [840, 22.03, 2522.9, 264.4]
      - [960, 24.27, 2405.78, 264.4]
      - [1080, 23.45, 2285.85, 264.4]
      - [1200, 23.37, 2167.11, 264.4]
      - [1320, 21.33, 2047.12, 264.4]
      - [1440, 19.91, 1927.92, 264.4]
      - [1560, 17.09, 1806.64, 275.7]
      - [1680, 12.22, 1683.49, 275.7]
      - [1800, 7.08, 1560.51, 275.7]
      - [1920, -0.21, 1436.47, 275.7]
      - [2040, -6.97, 1312.11, 292.9]
      - [2160, -11.1, 1190.01, 285.2]
      - [2280, -13.47, 1070.77, 285]
      - [2400, -16.81, 952.38, 260.2]
      - [2520, -4.26, 843.81, 260]
      - [2640, 2.14, 733.49, 261.5]
      - [2760, -2.11, 609.78, 259.4]
      - [2880, 0.61, 493.88, 250]
      - [3000, -0.6, 376.7, 250]
      - [3120, -2.46, 250.41, 215]
      - [3240, 1.61, 136.99, 170]
      - [3360, 0.73, 16.53, 150]
  - ownship: OWN2
    deliveryErrorS: 0.49
    speedCommands: 18
    speedReversals: 6
    minSeparationNm: 3.775
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [245, waiting, armed, false, ~, ~, ~]
      - [654, valid, achieve, false, ~, 0.78, 0.5]
      - [1574, valid, achieve, false, ~, 0.81, 0.5]
      - [1774, valid, achieve, false, ~, 0.82, 0.5]
      - [2283, valid, achieve, false, 310, ~, 0.5]
      - [2301, valid, achieve, false, 315, ~, 0.5]
      - [2398, valid, achieve, false, 300, ~, 0.5]
      - [2503, valid, achieve, false, 290, ~, 0.5]
      - [2713, valid, achieve, false, 320, ~, 0.5]
      - [2794, valid, achieve, false, 250, ~, 0.75]
      - [3065, valid, achieve, false, 225, ~, 0.5]
      - [3094, valid, achieve, false, 220, ~, 1]
      - [3174, valid, achieve, false, 215, ~, 0.5]
      - [3190, valid, achieve, false, 205, ~, 0.5]
      - [3225, valid, achieve, false, 170, ~, 1]
      - [3317, valid, achieve, false, 175, ~, 0.5]
      - [3349, valid, achieve, false, 130, ~, 0.75]
      - [3365, valid, achieve, false, 130, ~, 1]
      - [3423, valid, achieve, false, 135, ~, 0.5]
      - [3465, valid, achieve, false, 140, ~, 0.5]
      - [3496, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [245, ~, 3220.48, 252.5]
      - [360, ~, 3105.55, 252.5]
      - [480, ~, 2985.64, 252.5]
      - [600, ~, 2865.77, 252.5]
      - [720, -15.18, 2745.88, 252.5]
      - [840, -15.89, 2625.69, 252.5]
      - [960, -16.63, 2505.64, 252.5]
      - [1080, -17.35, 2385.67, 252.5]
      - [1200, -16.33, 2267.46, 252.5]
      - [1320, -12.48, 2152.15, 252.5]
      - [1440, -12.61, 2032.65, 252.5]
      - [1560, -7.29, 1917.18, 252.5]
      - [1680, -4.02, 1796.47, 263.3]
      - [1800, -3.15, 1673.61, 266.6]
      - [1920, -6.08, 1548.16, 266.9]
      - [2040, -7.62, 1424.07, 266.9]
      - [2160, -10.15, 1299.23, 274.6]
      - [2280, -11.98, 1179.52, 308.8]
      - [2400, -12.58, 1061.6, 315]
      - [2520, -13.7, 949.7, 296.8]
      - [2640, -16.29, 837.26, 290]
      - [2760, -5.96, 724.93, 308.5]
      - [2880, -3.31, 607.66, 262.4]
      - [3000, -3.83, 490.26, 250]
      - [3120, -1.54, 372.15, 222.4]
      - [3240, -5.56, 251.02, 200.8]
      - [3360, 6.03, 142.35, 174.8]
      - [3480, 2.31, 17.76, 136.8]
