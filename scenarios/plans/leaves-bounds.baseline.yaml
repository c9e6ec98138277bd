# Written by: intrail check --update

version: 1
warnings: [lead-left-bounds]
aircraft:
  - {callsign: DEMO1, arrivalS: 2772.99, fuelKg: 470.9}
  - {callsign: OWN1, arrivalS: 2892.94, fuelKg: 1425.2}
pairs:
  - ownship: OWN1
    deliveryErrorS: -0.05
    speedCommands: 12
    speedReversals: 4
    minSeparationNm: 4.883
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [-8, waiting, armed, false, ~, ~, ~]
      - [1500, valid, achieve, false, ~, 0.78, 0.5]
      - [1564, valid, achieve, false, 290, ~, 0.5]
      - [1872, valid, achieve, false, 265, ~, 0.5]
      - [2066, valid, achieve, false, 330, ~, 0.5]
      - [2100, valid, achieve, false, 285, ~, 0.3]
      - [2248, valid, achieve, false, 310, ~, 0.5]
      - [2265, valid, achieve, false, 250, ~, 0.75]
      - [2450, valid, achieve, false, 235, ~, 1]
      - [2532, valid, achieve, false, 230, ~, 0.5]
      - [2662, valid, achieve, false, 185, ~, 0.75]
      - [2678, valid, achieve, false, 185, ~, 1]
      - [2699, valid, achieve, false, 180, ~, 0.75]
      - [2756, valid, achieve, false, 135, ~, 0.75]
      - [2893, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [-8, ~, 2900.9, 264.4]
      - [0, ~, 2892.9, 264.4]
      - [120, ~, 2772.9, 264.4]
      - [240, ~, 2652.9, 264.4]
      - [360, ~, 2532.9, 264.4]
      - [480, ~, 2412.9, 264.4]
      - [600, ~, 2292.9, 264.4]
      - [720, ~, 2172.9, 264.4]
      - [840, ~, 2052.9, 264.4]
      - [960, ~, 1932.9, 264.4]
      - [1080, ~, 1812.9, 264.4]
      - [1200, ~, 1692.9, 264.4]
      - [1320, ~, 1572.91, 264.4]
      - [1440, ~, 1452.91, 264.4]
      - [1560, 0.09, 1333, 286.8]
      - [1680, 0.22, 1213.14, 290]
      - [1800, 0.38, 1093.28, 290]
      - [1920, -8.74, 974.6, 271]
      - [2040, -6.7, 864.63, 265]
      - [2160, 2.1, 750.44, 285]
      - [2280, 3.91, 624.81, 291.6]
      - [2400, 9.78, 503.56, 250]
      - [2520, 13.58, 386.58, 235]
      - [2640, 12.13, 265.12, 230]
      - [2760, 7.64, 140.63, 180]
      - [2880, 0.72, 13.74, 135]
