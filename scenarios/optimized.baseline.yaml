# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3667.03, fuelKg: 1545.3}
  - {callsign: OWN1, arrivalS: 3787.28, fuelKg: 1234.8}
  - {callsign: OWN2, arrivalS: 3907.17, fuelKg: 1676.4}
pairs:
  - ownship: OWN1
    deliveryErrorS: 0.25
    speedCommands: 11
    speedReversals: 2
    minSeparationNm: 3.625
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [930, valid, achieve, false, ~, 0.78, 0.5]
      - [2146, valid, achieve, false, ~, 0.69, 0.34]
      - [2209, valid, achieve, false, ~, 0.64, 0.55]
      - [2272, valid, achieve, false, 215, ~, 0.5]
      - [2294, valid, achieve, false, 250, ~, 0.1]
      - [2580, valid, achieve, false, 260, ~, 0.1]
      - [2835, valid, achieve, false, 270, ~, 0.1]
      - [3033, valid, achieve, false, 245, ~, 1.05]
      - [3308, valid, achieve, false, 220, ~, 0.5]
      - [3481, valid, achieve, false, 200, ~, 0.5]
      - [3562, valid, achieve, false, 165, ~, 1]
      - [3658, valid, achieve, false, 130, ~, 1.32]
      - [3788, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [930, 17.73, 2822.33, 264.3]
      - [960, 17.38, 2792.12, 264.4]
      - [1080, 15.3, 2670.85, 264.4]
      - [1200, 12.89, 2549.67, 264.4]
      - [1320, 12.02, 2430.68, 264.4]
      - [1440, 9.52, 2310.6, 264.4]
      - [1560, 6.1, 2189.07, 264.4]
      - [1680, 3.94, 2068.59, 264.4]
      - [1800, 0.34, 1946.98, 264.4]
      - [1920, -2.79, 1826.49, 264.4]
      - [2040, -8.01, 1704.9, 264.4]
      - [2160, -11.23, 1584.6, 261.9]
      - [2280, -6.06, 1472.53, 213.5]
      - [2400, -0.96, 1360.69, 224.6]
      - [2520, 2.6, 1249.11, 236.6]
      - [2640, 0.68, 1132.8, 248.6]
      - [2760, -5.42, 1009.65, 260]
      - [2880, -3.22, 890.1, 263.2]
      - [3000, -8.61, 769.31, 270]
      - [3120, -9.47, 650.8, 245]
      - [3240, -5.21, 535.5, 245]
      - [3360, -3.04, 424.32, 222.6]
      - [3480, -1.21, 303.73, 220]
      - [3600, -1.37, 184.13, 171.5]
      - [3720, 1.55, 68.58, 130]
  - ownship: OWN2
    deliveryErrorS: -0.11
    speedCommands: 17
    speedReversals: 8
    minSeparationNm: 4.204
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [365, waiting, armed, false, ~, ~, ~]
      - [930, valid, achieve, false, ~, 0.78, 0.5]
      - [2217, valid, achieve, false, 210, ~, 1]
      - [2258, valid, achieve, false, 205, ~, 1]
      - [2690, valid, achieve, false, 220, ~, 0.72]
      - [2731, valid, achieve, false, 250, ~, 0.5]
      - [2861, valid, achieve, false, 235, ~, 0.5]
      - [3076, valid, achieve, false, 190, ~, 0.75]
      - [3151, valid, achieve, false, 225, ~, 0.37]
      - [3214, valid, achieve, false, 215, ~, 0.11]
      - [3392, valid, achieve, false, 210, ~, 0.5]
      - [3538, valid, achieve, false, 220, ~, 0.56]
      - [3562, valid, achieve, false, 205, ~, 0.12]
      - [3585, valid, achieve, false, 205, ~, 1]
      - [3601, valid, achieve, false, 175, ~, 0.12]
      - [3642, valid, achieve, false, 175, ~, 0.25]
      - [3699, valid, achieve, false, 195, ~, 0.26]
      - [3743, valid, achieve, false, 160, ~, 1]
      - [3798, valid, achieve, false, 150, ~, 1.22]
      - [3908, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [365, ~, 3488.44, 252.5]
      - [480, ~, 3373.51, 252.5]
      - [600, ~, 3253.62, 252.5]
      - [720, ~, 3133.74, 252.5]
      - [840, ~, 3013.85, 252.5]
      - [960, -15.73, 2893, 252.5]
      - [1080, -15.23, 2772.96, 252.5]
      - [1200, -14.64, 2653.01, 252.5]
      - [1320, -10.33, 2536.88, 252.5]
      - [1440, -9.39, 2417.25, 252.5]
      - [1560, -3.62, 2302.4, 252.5]
      - [1680, 1.44, 2186.5, 252.5]
      - [1800, 4.69, 2068.37, 252.5]
      - [1920, 5.97, 1948.58, 252.5]
      - [2040, 10.11, 1831.59, 252.5]
      - [2160, 10.73, 1711.89, 252.5]
      - [2280, 3.32, 1593.95, 211.4]
      - [2400, -2.35, 1477.87, 205]
      - [2520, -4.34, 1363.82, 205]
      - [2640, -2.93, 1250.11, 205]
      - [2760, 4.33, 1136.29, 230.6]
      - [2880, 3.04, 1012.77, 248.7]
      - [3000, -8.91, 881.51, 235]
      - [3120, -12.72, 759.76, 215.1]
      - [3240, 2.03, 655.05, 213.5]
      - [3360, 1.73, 536.29, 215]
      - [3480, -0.99, 421.22, 210]
      - [3600, -0.85, 305.42, 212.3]
      - [3720, 2.91, 190.66, 187.1]
      - [3840, 4.78, 72.02, 150]
