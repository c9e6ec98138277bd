# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: LEAD1, arrivalS: 3217.44, fuelKg: 1654.5}
  - {callsign: OWN1, arrivalS: 3336.89, fuelKg: 1805.9}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.55
    speedCommands: 8
    speedReversals: 2
    minSeparationNm: 4.089
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [151, valid, achieve, false, ~, 0.79, 0.5]
      - [2007, valid, achieve, false, ~, 0.81, 0.75]
      - [2165, valid, achieve, false, 310, ~, 0.5]
      - [2669, valid, achieve, false, 250, ~, 0.75]
      - [2950, valid, achieve, false, 215, ~, 0.5]
      - [3078, valid, achieve, false, 170, ~, 0.75]
      - [3196, valid, achieve, false, 140, ~, 0.75]
      - [3280, valid, achieve, false, 145, ~, 0.5]
      - [3337, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [151, 20, 3204.78, 252.5]
      - [240, 19.1, 3114.87, 256.1]
      - [360, 17.55, 2993.34, 256.1]
      - [480, 16.03, 2871.8, 256.1]
      - [600, 14.49, 2750.27, 256.1]
      - [720, 12.95, 2628.73, 256.1]
      - [840, 11.41, 2507.2, 256.1]
      - [960, 9.88, 2385.66, 256.1]
      - [1080, 8.34, 2264.13, 256.1]
      - [1200, 6.82, 2142.6, 256.1]
      - [1320, 5.28, 2021.07, 256.1]
      - [1440, 3.73, 1899.53, 256.1]
      - [1560, 2.22, 1778.03, 256.1]
      - [1680, 0.83, 1656.62, 256.1]
      - [1800, -0.57, 1535.21, 256.1]
      - [1920, -2.08, 1413.76, 256.1]
      - [2040, -3.39, 1292.63, 269.4]
      - [2160, -1.96, 1174.22, 303.2]
      - [2280, -1.77, 1054.58, 309.9]
      - [2400, -1.78, 934.72, 310]
      - [2520, -1.79, 814.88, 310]
      - [2640, -1.66, 695.07, 310]
      - [2760, -1.08, 575.8, 250.8]
      - [2880, -1.03, 455.94, 250]
      - [3000, -3.99, 333, 230]
      - [3120, -2.34, 214.97, 190.9]
      - [3240, 3.4, 100.84, 144.4]
