# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3217.44, fuelKg: 1654.5}
  - {callsign: OWN1, arrivalS: 3336.9, fuelKg: 721.2}
  - {callsign: OWN2, arrivalS: 3457.27, fuelKg: 1692.9}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.53
    speedCommands: 9
    speedReversals: 3
    minSeparationNm: 3.701
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [1678, valid, achieve, true, 250, ~, 0.5]
      - [1679, valid, achieve, false, 290, ~, 0.5]
      - [2558, valid, achieve, false, 280, ~, 0.3]
      - [2664, valid, achieve, false, 250, ~, 0.75]
      - [2882, valid, achieve, false, 220, ~, 1]
      - [3062, valid, achieve, false, 145, ~, 0.5]
      - [3128, valid, achieve, false, 145, ~, 0.75]
      - [3188, valid, achieve, false, 130, ~, 0.75]
      - [3257, valid, achieve, false, 135, ~, 0.5]
      - [3337, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [1678, -240.03, 1417.78, 290]
      - [1680, 0.02, 1655.81, 290]
      - [1800, 0.03, 1535.81, 290]
      - [1920, -0.03, 1415.81, 290]
      - [2040, -0.2, 1295.8, 290]
      - [2160, -0.39, 1175.8, 289.9]
      - [2280, -0.39, 1055.95, 290]
      - [2400, -0.4, 936.1, 290]
      - [2520, -0.44, 816.23, 290]
      - [2640, -5.34, 691.41, 280]
      - [2760, -6.94, 569.9, 250]
      - [2880, -6.94, 450.02, 250]
      - [3000, -4.07, 332.96, 220]
      - [3120, -4.69, 212.57, 195.9]
      - [3240, 4.53, 101.97, 130]
  - ownship: OWN2
    deliveryErrorS: 0.36
    speedCommands: 14
    speedReversals: 6
    minSeparationNm: 3.806
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [240, waiting, armed, false, ~, ~, ~]
      - [1678, valid, achieve, true, ~, 0.82, 0.5]
      - [1679, valid, achieve, false, ~, 0.82, 0.5]
      - [2252, valid, achieve, false, 310, ~, 0.5]
      - [2595, valid, achieve, false, 330, ~, 0.5]
      - [2705, valid, achieve, false, 265, ~, 0.5]
      - [2759, valid, achieve, false, 240, ~, 0.75]
      - [2923, valid, achieve, false, 215, ~, 0.75]
      - [3082, valid, achieve, false, 220, ~, 0.5]
      - [3175, valid, achieve, false, 170, ~, 0.75]
      - [3194, valid, achieve, false, 160, ~, 0.5]
      - [3212, valid, achieve, false, 160, ~, 1]
      - [3228, valid, achieve, false, 150, ~, 0.5]
      - [3265, valid, achieve, false, 160, ~, 0.5]
      - [3313, valid, achieve, false, 130, ~, 0.75]
      - [3374, valid, achieve, false, 135, ~, 0.75]
      - [3458, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [240, ~, 3215.78, 252.5]
      - [360, ~, 3095.79, 252.5]
      - [480, ~, 2975.79, 252.5]
      - [600, ~, 2855.79, 252.5]
      - [720, ~, 2735.79, 252.5]
      - [840, ~, 2615.79, 252.5]
      - [960, ~, 2495.79, 252.5]
      - [1080, ~, 2375.79, 252.5]
      - [1200, ~, 2255.79, 252.5]
      - [1320, ~, 2135.79, 252.5]
      - [1440, ~, 2015.79, 252.5]
      - [1560, ~, 1895.79, 252.5]
      - [1680, -0.01, 1775.8, 252.5]
      - [1800, -4.14, 1651.68, 266.9]
      - [1920, -9.79, 1526.02, 266.9]
      - [2040, -15.56, 1400.25, 266.9]
      - [2160, -19.36, 1276.45, 280.5]
      - [2280, -19.33, 1156.63, 310]
      - [2400, -19.29, 1036.79, 310]
      - [2520, -19.28, 916.94, 310]
      - [2640, -14.94, 796.25, 327.1]
      - [2760, -18.96, 670.93, 307.4]
      - [2880, -16.16, 553.94, 240]
      - [3000, -10.23, 442.76, 215]
      - [3120, -0.89, 331.65, 220]
      - [3240, -8.21, 213.84, 179.4]
      - [3360, 5.62, 102.55, 132.1]
