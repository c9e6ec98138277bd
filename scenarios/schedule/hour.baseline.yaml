# Written by: intrail check --update

version: 1
warnings: []
aircraft:
  - {callsign: ARR02, arrivalS: 1768.56, fuelKg: 1915}
  - {callsign: ARR07, arrivalS: 2047.56, fuelKg: 2267.5}
  - {callsign: ARR08, arrivalS: 2219.87, fuelKg: 628.5}
  - {callsign: ARR09, arrivalS: 2348.62, fuelKg: 835.4}
  - {callsign: ARR01, arrivalS: 2518.89, fuelKg: 1315.9}
  - {callsign: ARR03, arrivalS: 2640.52, fuelKg: 3803.1}
  - {callsign: ARR04, arrivalS: 2815.72, fuelKg: 1319.1}
  - {callsign: ARR05, arrivalS: 2957.83, fuelKg: 986.9}
  - {callsign: ARR06, arrivalS: 3078.19, fuelKg: 1483.5}
  - {callsign: ARR10, arrivalS: 3191.38, fuelKg: 1106.5}
  - {callsign: ARR14, arrivalS: 3309.88, fuelKg: 796.5}
  - {callsign: ARR15, arrivalS: 3427.62, fuelKg: 852.7}
  - {callsign: ARR11, arrivalS: 3587.53, fuelKg: 1227.3}
  - {callsign: ARR12, arrivalS: 3711.55, fuelKg: 919.7}
  - {callsign: ARR13, arrivalS: 3824.81, fuelKg: 1321.1}
  - {callsign: ARR17, arrivalS: 4017.2, fuelKg: 1062.5}
  - {callsign: ARR16, arrivalS: 4181.23, fuelKg: 944.7}
  - {callsign: ARR19, arrivalS: 4309.08, fuelKg: 961.4}
  - {callsign: ARR20, arrivalS: 4429.18, fuelKg: 972.5}
  - {callsign: ARR18, arrivalS: 4624.35, fuelKg: 3945.4}
  - {callsign: ARR21, arrivalS: 4756.63, fuelKg: 3985.6}
  - {callsign: ARR22, arrivalS: 4898.03, fuelKg: 2778.4}
  - {callsign: ARR23, arrivalS: 5073.73, fuelKg: 1195.7}
  - {callsign: ARR24, arrivalS: 5191.21, fuelKg: 1101.6}
  - {callsign: ARR25, arrivalS: 5299.23, fuelKg: 4117.3}
  - {callsign: ARR26, arrivalS: 5486.98, fuelKg: 935.7}
  - {callsign: ARR27, arrivalS: 5593.62, fuelKg: 1267}
  - {callsign: ARR28, arrivalS: 5703.11, fuelKg: 1233.6}
  - {callsign: ARR29, arrivalS: 5831.82, fuelKg: 1263.7}
  - {callsign: ARR30, arrivalS: 5953.22, fuelKg: 1215.1}
pairs:
  - ownship: ARR02
    deliveryErrorS: -0.04
    speedCommands: 9
    speedReversals: 3
    minSeparationNm: ~
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [67, valid, achieve, false, 250, ~, 0.5]
      - [1255, valid, achieve, false, 210, ~, 1]
      - [1389, valid, achieve, false, 215, ~, 0.5]
      - [1486, valid, achieve, false, 210, ~, 0.5]
      - [1530, valid, achieve, false, 165, ~, 0.75]
      - [1561, valid, achieve, false, 145, ~, 0.5]
      - [1581, valid, achieve, false, 145, ~, 1]
      - [1629, valid, achieve, false, 135, ~, 0.75]
      - [1667, valid, achieve, false, 140, ~, 0.75]
      - [1703, valid, achieve, false, 145, ~, 0.5]
      - [1768, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [67, 1.17, 1702.77, 250]
      - [120, 1.49, 1650.09, 250]
      - [240, 3.6, 1532.2, 250]
      - [360, 6.86, 1415.46, 250]
      - [480, 9.72, 1298.32, 250]
      - [600, 7.14, 1175.74, 250]
      - [720, -0.94, 1047.66, 250]
      - [840, -2.78, 925.82, 250]
      - [960, -8.42, 800.18, 250]
      - [1080, 2.74, 691.34, 250]
      - [1200, 5.08, 573.68, 250]
      - [1320, -6.08, 442.52, 210.5]
      - [1440, 10.54, 339.14, 215.1]
      - [1560, -4.7, 203.9, 195.8]
      - [1680, 7.02, 95.62, 137.6]
  - ownship: ARR07
    deliveryErrorS: 0.5
    speedCommands: 11
    speedReversals: 6
    minSeparationNm: 12.241
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [513, valid, achieve, false, 250, ~, 0.5]
      - [1316, valid, achieve, false, 240, ~, 0.5]
      - [1490, valid, achieve, false, 250, ~, 0.5]
      - [1591, valid, achieve, false, 215, ~, 1]
      - [1636, valid, achieve, false, 210, ~, 0.5]
      - [1663, valid, achieve, false, 205, ~, 0.5]
      - [1774, valid, achieve, false, 210, ~, 0.5]
      - [1829, valid, achieve, false, 170, ~, 0.75]
      - [1888, valid, achieve, false, 180, ~, 0.5]
      - [1913, valid, achieve, false, 150, ~, 0.75]
      - [1930, valid, achieve, false, 150, ~, 1]
      - [1991, valid, achieve, false, 145, ~, 0.5]
      - [2048, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [513, 0.43, 1536.37, 250]
      - [600, 0.69, 1450.06, 250]
      - [720, 5, 1345.22, 250]
      - [840, 3.41, 1214.52, 250]
      - [960, -0.03, 1083.95, 250]
      - [1080, -0.41, 964.75, 250]
      - [1200, -3.27, 841.2, 250]
      - [1320, -10.2, 716.79, 250]
      - [1440, -5.29, 608.86, 240]
      - [1560, 5.78, 493.35, 250]
      - [1680, -6.83, 368.22, 206.4]
      - [1800, 2.3, 248.71, 209.4]
      - [1920, 4.36, 130.78, 179.2]
      - [2040, 1.52, 7.93, 145]
  - ownship: ARR08
    deliveryErrorS: -0.09
    speedCommands: 7
    speedReversals: 0
    minSeparationNm: 6.198
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [523, valid, achieve, false, 250, ~, 0.5]
      - [1322, valid, achieve, false, 240, ~, 1]
      - [1487, valid, achieve, false, 230, ~, 0.5]
      - [1795, valid, achieve, false, 205, ~, 0.5]
      - [1907, valid, achieve, false, 190, ~, 0.5]
      - [2036, valid, achieve, false, 180, ~, 0.5]
      - [2072, valid, achieve, false, 130, ~, 0.75]
      - [2088, valid, achieve, false, 130, ~, 1]
      - [2220, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [523, 1.61, 1698.5, 250]
      - [600, 0.08, 1620.95, 250]
      - [720, -2.51, 1483.95, 250]
      - [840, -3.45, 1364.5, 250]
      - [960, -0.63, 1260.81, 250]
      - [1080, 1.14, 1145.29, 250]
      - [1200, 2, 1024.25, 250]
      - [1320, -2.73, 887.12, 250]
      - [1440, -7.41, 770.85, 240]
      - [1560, -9.6, 652.1, 230]
      - [1680, 0.33, 556.67, 230]
      - [1800, -2.93, 417.68, 230]
      - [1920, -11.94, 280.93, 201.4]
      - [2040, 9.27, 190.01, 190]
      - [2160, 1.43, 61.66, 130]
  - ownship: ARR09
    deliveryErrorS: 0.05
    speedCommands: 10
    speedReversals: 3
    minSeparationNm: 4.179
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [584, valid, achieve, false, 250, ~, 0.5]
      - [1428, valid, achieve, false, 230, ~, 1]
      - [1596, valid, achieve, false, 225, ~, 0.5]
      - [1888, valid, achieve, false, 210, ~, 1]
      - [1904, valid, achieve, false, 205, ~, 0.5]
      - [1998, valid, achieve, false, 195, ~, 0.5]
      - [2064, valid, achieve, false, 205, ~, 0.5]
      - [2142, valid, achieve, false, 175, ~, 0.75]
      - [2158, valid, achieve, false, 175, ~, 1]
      - [2184, valid, achieve, false, 135, ~, 0.75]
      - [2313, valid, achieve, false, 145, ~, 0.5]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [584, 3.18, 1764.26, 250]
      - [600, 2.98, 1748.12, 250]
      - [720, 2.9, 1628.59, 250]
      - [840, 3.64, 1510.14, 250]
      - [960, 0.02, 1402.03, 250]
      - [1080, -0.12, 1267.94, 250]
      - [1200, -1.09, 1139.56, 250]
      - [1320, 0.71, 1022.74, 250]
      - [1440, -2.05, 895.55, 247.3]
      - [1560, -5.84, 776.11, 230]
      - [1680, -8.81, 663.43, 225]
      - [1800, -6.54, 553.82, 225]
      - [1920, -4.42, 416.48, 209.1]
      - [2040, -6.28, 310.32, 195]
      - [2160, 5.14, 196.37, 197.4]
      - [2280, 5.59, 74.1, 135]
  - ownship: ARR01
    deliveryErrorS: 0.87
    speedCommands: 9
    speedReversals: 1
    minSeparationNm: 6.153
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [39, waiting, armed, false, ~, ~, ~]
      - [585, valid, achieve, false, 250, ~, 0.5]
      - [2029, valid, achieve, false, 210, ~, 1]
      - [2062, valid, achieve, false, 205, ~, 0.5]
      - [2078, valid, achieve, false, 205, ~, 1]
      - [2237, valid, achieve, false, 180, ~, 0.5]
      - [2254, valid, achieve, false, 180, ~, 1]
      - [2364, valid, achieve, false, 135, ~, 0.75]
      - [2380, valid, achieve, false, 135, ~, 1]
      - [2453, valid, achieve, false, 140, ~, 0.5]
      - [2477, valid, achieve, false, 145, ~, 0.5]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [39, ~, 2470.31, 250]
      - [120, ~, 2389.79, 250]
      - [240, ~, 2278.95, 250]
      - [360, ~, 2143.78, 250]
      - [480, ~, 2024.62, 250]
      - [600, 6.92, 1911.3, 250]
      - [720, 15.28, 1800.56, 250]
      - [840, 13.95, 1680.19, 250]
      - [960, 12.13, 1559.46, 250]
      - [1080, 10.36, 1444.3, 250]
      - [1200, 6.56, 1320.38, 250]
      - [1320, 6.85, 1199.43, 250]
      - [1440, 11.29, 1082.46, 250]
      - [1560, 10.73, 958.04, 250]
      - [1680, 7.14, 834.22, 250]
      - [1800, -0.29, 706.74, 250]
      - [1920, 2.27, 611.06, 250]
      - [2040, -0.84, 485.22, 250]
      - [2160, -3.52, 357.3, 205.1]
      - [2280, -1.08, 243.06, 180.4]
      - [2400, 7.23, 125.9, 156.8]
  - ownship: ARR03
    deliveryErrorS: 1.33
    speedCommands: 11
    speedReversals: 5
    minSeparationNm: 4.699
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [212, valid, achieve, false, 250, ~, 0.5]
      - [269, valid, achieve, false, 230, ~, 0.5]
      - [2180, valid, achieve, false, 210, ~, 1]
      - [2289, valid, achieve, false, 200, ~, 0.5]
      - [2313, valid, achieve, false, 195, ~, 0.5]
      - [2383, valid, achieve, false, 205, ~, 0.5]
      - [2423, valid, achieve, false, 170, ~, 1]
      - [2482, valid, achieve, false, 175, ~, 0.5]
      - [2502, valid, achieve, false, 180, ~, 0.5]
      - [2520, valid, achieve, false, 150, ~, 0.75]
      - [2537, valid, achieve, false, 150, ~, 1]
      - [2570, valid, achieve, false, 155, ~, 0.5]
      - [2641, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [212, 14.14, 2436.66, 250]
      - [240, 14.41, 2409.08, 249.5]
      - [360, 11.49, 2286.77, 230]
      - [480, 13.24, 2168.25, 230]
      - [600, 12.01, 2047.92, 230]
      - [720, -1.8, 1929.22, 230]
      - [840, 5.19, 1811.66, 230]
      - [960, 4.26, 1691.87, 230]
      - [1080, 0.27, 1567.23, 230]
      - [1200, -0.65, 1447.43, 230]
      - [1320, -2.92, 1322.14, 230]
      - [1440, -3.25, 1202.02, 230]
      - [1560, -3.31, 1076.8, 230]
      - [1680, -3.38, 952.86, 230]
      - [1800, -2.99, 832.76, 230]
      - [1920, -4.19, 712.12, 230]
      - [2040, -1.18, 612.9, 230]
      - [2160, -2.92, 473.5, 230]
      - [2280, -5.3, 354.99, 210]
      - [2400, -2.22, 242.71, 197.8]
      - [2520, 7.17, 126.91, 177.4]
      - [2640, 1.05, 0.79, 155]
  - ownship: ARR04
    deliveryErrorS: 1.3
    speedCommands: 12
    speedReversals: 5
    minSeparationNm: 4.846
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [219, valid, achieve, false, 230, ~, 1]
      - [940, valid, achieve, false, 240, ~, 0.5]
      - [1758, valid, achieve, false, 215, ~, 1]
      - [2326, valid, achieve, false, 210, ~, 0.5]
      - [2343, valid, achieve, false, 205, ~, 0.5]
      - [2417, valid, achieve, false, 195, ~, 0.5]
      - [2589, valid, achieve, false, 170, ~, 0.5]
      - [2644, valid, achieve, false, 180, ~, 0.5]
      - [2662, valid, achieve, false, 135, ~, 0.75]
      - [2678, valid, achieve, false, 135, ~, 1]
      - [2756, valid, achieve, false, 140, ~, 0.5]
      - [2780, valid, achieve, false, 145, ~, 0.5]
      - [2816, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [219, -6.37, 2585.42, 250]
      - [240, -6.37, 2565, 233.1]
      - [360, -3.26, 2447.59, 230]
      - [480, -4.91, 2327.43, 230]
      - [600, -3.75, 2201.36, 230]
      - [720, -2.75, 2082.84, 230]
      - [840, 5.54, 1975.04, 230]
      - [960, 34.91, 1894.13, 237]
      - [1080, 26.99, 1767.69, 240]
      - [1200, 13.63, 1632.99, 240]
      - [1320, 5.37, 1506.15, 240]
      - [1440, -4.28, 1376.82, 240]
      - [1560, -9.69, 1250.64, 240]
      - [1680, -12.59, 1134.32, 240]
      - [1800, -19.42, 990.51, 214.7]
      - [1920, -14.92, 874.89, 215]
      - [2040, -12.6, 758.22, 215]
      - [2160, -11.62, 636.54, 215]
      - [2280, -6.84, 534.29, 215]
      - [2400, -10.22, 408.59, 204.3]
      - [2520, -9.77, 287.96, 195]
      - [2640, 6.49, 181.19, 175.5]
      - [2760, 6.69, 61.31, 135]
  - ownship: ARR05
    deliveryErrorS: 0.32
    speedCommands: 10
    speedReversals: 3
    minSeparationNm: 3.477
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [269, valid, achieve, false, 250, ~, 0.5]
      - [280, valid, achieve, false, 210, ~, 1]
      - [1441, valid, achieve, false, 215, ~, 0.5]
      - [2400, valid, achieve, false, 210, ~, 0.5]
      - [2518, valid, achieve, false, 205, ~, 0.5]
      - [2574, valid, achieve, false, 200, ~, 0.5]
      - [2744, valid, achieve, false, 170, ~, 1]
      - [2822, valid, achieve, false, 130, ~, 0.75]
      - [2840, valid, achieve, false, 125, ~, 0.75]
      - [2880, valid, achieve, false, 130, ~, 0.5]
      - [2925, valid, achieve, false, 135, ~, 0.5]
      - [2958, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [269, -5.61, 2665.57, 250]
      - [360, 2.03, 2583.02, 210]
      - [480, 7.52, 2480.7, 210]
      - [600, 11.79, 2384.09, 210]
      - [720, 10.31, 2263.13, 210]
      - [840, 5.99, 2125.24, 210]
      - [960, 9.23, 2017.69, 210]
      - [1080, 14.35, 1886.95, 210]
      - [1200, 21.05, 1768.44, 210]
      - [1320, 28.97, 1654.09, 210]
      - [1440, 34.99, 1545.77, 210]
      - [1560, 37.83, 1423.84, 215]
      - [1680, 41.12, 1309.2, 215]
      - [1800, 41.21, 1184.72, 215]
      - [1920, 29.54, 1036.53, 215]
      - [2040, 23.3, 917.52, 215]
      - [2160, 16.85, 796.28, 215]
      - [2280, 11.16, 676.53, 215]
      - [2400, 3.44, 561.5, 215]
      - [2520, -6.39, 431.35, 210]
      - [2640, -9.1, 315.09, 200]
      - [2760, -1.12, 202.48, 191.7]
      - [2880, 2.98, 79.91, 134.2]
  - ownship: ARR06
    deliveryErrorS: 0.46
    speedCommands: 7
    speedReversals: 3
    minSeparationNm: 3.859
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [328, valid, achieve, false, 250, ~, 0.5]
      - [1048, valid, achieve, false, 240, ~, 0.5]
      - [1978, valid, achieve, false, 250, ~, 0.5]
      - [2123, valid, achieve, false, 225, ~, 0.5]
      - [2695, valid, achieve, false, 205, ~, 0.5]
      - [2861, valid, achieve, false, 170, ~, 0.75]
      - [2925, valid, achieve, false, 135, ~, 0.75]
      - [3040, valid, achieve, false, 145, ~, 0.5]
      - [3079, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [328, 23.26, 2761.33, 250]
      - [360, 18.5, 2729.43, 250]
      - [480, 15.04, 2609.47, 250]
      - [600, 11.28, 2485.19, 250]
      - [720, -15.26, 2362.18, 250]
      - [840, -16.28, 2241.83, 250]
      - [960, -19.31, 2130.83, 250]
      - [1080, -26.38, 2021.53, 240.2]
      - [1200, -22.95, 1905.89, 240]
      - [1320, -19.43, 1781.26, 240]
      - [1440, -16.87, 1653.4, 240]
      - [1560, -8.2, 1539.82, 240]
      - [1680, 2.48, 1426.03, 240]
      - [1800, 11.65, 1314.97, 240]
      - [1920, 18.96, 1194.36, 240]
      - [2040, 23.08, 1075.9, 250]
      - [2160, 18.03, 945.08, 236.7]
      - [2280, 18.2, 819.41, 225]
      - [2400, 17.59, 691.89, 225]
      - [2520, 16.02, 570.71, 225]
      - [2640, 8.78, 448.09, 225]
      - [2760, -0.14, 322.91, 205]
      - [2880, 3.74, 199.68, 198.6]
      - [3000, 7.3, 85.1, 135]
  - ownship: ARR10
    deliveryErrorS: 1.39
    speedCommands: 11
    speedReversals: 6
    minSeparationNm: 4.09
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [987, valid, achieve, false, 230, ~, 1]
      - [1548, valid, achieve, false, 220, ~, 1]
      - [2003, valid, achieve, false, 215, ~, 0.5]
      - [2157, valid, achieve, false, 220, ~, 0.5]
      - [2688, valid, achieve, false, 240, ~, 0.5]
      - [2774, valid, achieve, false, 210, ~, 1]
      - [2971, valid, achieve, false, 145, ~, 0.5]
      - [3020, valid, achieve, false, 170, ~, 0.5]
      - [3056, valid, achieve, false, 150, ~, 0.75]
      - [3096, valid, achieve, false, 155, ~, 0.75]
      - [3153, valid, achieve, false, 150, ~, 0.5]
      - [3192, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [987, -4.26, 2205.65, 250]
      - [1080, -4.59, 2113.01, 230]
      - [1200, -10.81, 1983.59, 230]
      - [1320, -12.98, 1877.66, 230]
      - [1440, -15.28, 1758.62, 230]
      - [1560, -20.91, 1624.21, 223.1]
      - [1680, -22.75, 1503.84, 220]
      - [1800, -20.44, 1396.23, 220]
      - [1920, -20.32, 1278.63, 220]
      - [2040, -15.93, 1162.41, 215]
      - [2160, -2.47, 1047.18, 215]
      - [2280, -0.04, 925.94, 220]
      - [2400, 2.65, 805.44, 220]
      - [2520, 2.84, 681.58, 220]
      - [2640, 7.07, 580.17, 220]
      - [2760, 6.12, 435.25, 240]
      - [2880, 0.34, 313.03, 210]
      - [3000, 0.74, 200.42, 198.9]
      - [3120, 8.36, 78.53, 155.3]
  - ownship: ARR14
    deliveryErrorS: 0.2
    speedCommands: 11
    speedReversals: 4
    minSeparationNm: 3.838
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [1584, valid, achieve, false, 250, ~, 0.5]
      - [1595, valid, achieve, false, 240, ~, 0.5]
      - [2036, valid, achieve, false, 205, ~, 1]
      - [2214, valid, achieve, false, 245, ~, 0.5]
      - [2326, valid, achieve, false, 220, ~, 1]
      - [2934, valid, achieve, false, 210, ~, 0.5]
      - [3073, valid, achieve, false, 170, ~, 0.75]
      - [3090, valid, achieve, false, 145, ~, 0.5]
      - [3137, valid, achieve, false, 170, ~, 0.5]
      - [3179, valid, achieve, false, 135, ~, 0.75]
      - [3196, valid, achieve, false, 130, ~, 0.75]
      - [3226, valid, achieve, false, 130, ~, 1]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [1584, -2.11, 1717.26, 250]
      - [1680, -5.63, 1622.21, 240]
      - [1800, -7.48, 1508.94, 240]
      - [1920, -14.74, 1383.77, 240]
      - [2040, -20.6, 1264.24, 240]
      - [2160, -9.76, 1152.68, 205]
      - [2280, 1.33, 1042.92, 233.1]
      - [2400, -5.47, 912.45, 220]
      - [2520, -5.74, 788.77, 220]
      - [2640, -4.7, 688.88, 220]
      - [2760, 2.14, 572.51, 220]
      - [2880, 5.26, 440.16, 220]
      - [3000, 3.49, 316.51, 210]
      - [3120, -1.47, 191.88, 185.3]
      - [3240, 2.48, 71.73, 135.3]
  - ownship: ARR15
    deliveryErrorS: -1.06
    speedCommands: 7
    speedReversals: 2
    minSeparationNm: 3.599
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [1708, valid, achieve, false, 250, ~, 0.5]
      - [2188, valid, achieve, false, 215, ~, 0.5]
      - [2326, valid, achieve, false, 250, ~, 0.5]
      - [2480, valid, achieve, false, 230, ~, 0.5]
      - [2992, valid, achieve, false, 205, ~, 0.5]
      - [3236, valid, achieve, false, 170, ~, 0.5]
      - [3247, valid, achieve, false, 130, ~, 0.75]
      - [3317, valid, achieve, false, 130, ~, 1]
      - [3427, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [1708, -1.62, 1727.74, 250]
      - [1800, -0.76, 1635.6, 250]
      - [1920, 0.94, 1518.93, 250]
      - [2040, 2.35, 1385.64, 250]
      - [2160, -11.72, 1265.77, 250]
      - [2280, -15.04, 1147.52, 215]
      - [2400, 0.84, 1028.55, 244.2]
      - [2520, -4.77, 910.31, 236.2]
      - [2640, -2.52, 796.82, 230]
      - [2760, -2.36, 679.1, 230]
      - [2880, -5.16, 550.92, 230]
      - [3000, -1.43, 437.83, 230]
      - [3120, -1.16, 313.15, 205]
      - [3240, 11.05, 202.3, 205]
      - [3360, 0.09, 69.17, 129.9]
  - ownship: ARR11
    deliveryErrorS: 1.11
    speedCommands: 7
    speedReversals: 2
    minSeparationNm: 5.315
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [1213, waiting, armed, false, ~, ~, ~]
      - [1709, valid, achieve, false, 250, ~, 0.5]
      - [3111, valid, achieve, false, 210, ~, 1]
      - [3200, valid, achieve, false, 205, ~, 0.5]
      - [3260, valid, achieve, false, 210, ~, 0.5]
      - [3281, valid, achieve, false, 215, ~, 0.5]
      - [3363, valid, achieve, false, 180, ~, 0.75]
      - [3429, valid, achieve, false, 135, ~, 0.75]
      - [3445, valid, achieve, false, 130, ~, 0.75]
      - [3588, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [1213, ~, 2390.76, 250]
      - [1320, ~, 2282.13, 250]
      - [1440, ~, 2149.14, 250]
      - [1560, ~, 2050.37, 250]
      - [1680, ~, 1929.66, 250]
      - [1800, 25.16, 1791.38, 250]
      - [1920, 21.47, 1670.32, 250]
      - [2040, 18.75, 1546.53, 250]
      - [2160, 17.28, 1437.38, 250]
      - [2280, 9.32, 1321.99, 250]
      - [2400, -1.17, 1202.28, 250]
      - [2520, 5.41, 1079.89, 250]
      - [2640, 2.49, 951.4, 250]
      - [2760, 1.61, 832.11, 250]
      - [2880, -1.9, 704.88, 250]
      - [3000, -1.94, 596.65, 250]
      - [3120, 0.55, 477.85, 247.6]
      - [3240, -3.69, 341.6, 205.7]
      - [3360, 12.78, 240.67, 215]
      - [3480, 3.61, 109.24, 149.9]
  - ownship: ARR12
    deliveryErrorS: 0.82
    speedCommands: 6
    speedReversals: 1
    minSeparationNm: 1.377
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [1349, valid, achieve, false, 250, ~, 0.5]
      - [1405, valid, achieve, false, 230, ~, 0.5]
      - [3241, valid, achieve, false, 205, ~, 1]
      - [3483, valid, achieve, false, 170, ~, 0.75]
      - [3553, valid, achieve, false, 125, ~, 0.75]
      - [3569, valid, achieve, false, 130, ~, 0.75]
      - [3631, valid, achieve, false, 135, ~, 0.5]
      - [3712, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [1349, 15.37, 2368.25, 250]
      - [1440, 10.14, 2273.55, 236.8]
      - [1560, 24.62, 2162.08, 230]
      - [1680, 7.63, 2042.13, 230]
      - [1800, 4.37, 1921.67, 230]
      - [1920, -2.23, 1800.95, 230]
      - [2040, -4.57, 1681.33, 230]
      - [2160, -3.69, 1561.76, 230]
      - [2280, -10.51, 1434.2, 230]
      - [2400, -13.85, 1312.4, 230]
      - [2520, -15.32, 1183.64, 230]
      - [2640, -15.81, 1059.58, 230]
      - [2760, -17.3, 929.24, 230]
      - [2880, -15.76, 811.26, 230]
      - [3000, -15.31, 693.67, 230.3]
      - [3120, -14.46, 582.41, 230]
      - [3240, -14.21, 465.77, 230]
      - [3360, -8.97, 361.03, 205.2]
      - [3480, -1.38, 227.23, 205]
      - [3600, 3.52, 114.25, 140.5]
  - ownship: ARR13
    deliveryErrorS: 2.16
    speedCommands: 8
    speedReversals: 1
    minSeparationNm: 4.065
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [1457, valid, achieve, false, 250, ~, 0.5]
      - [2685, valid, achieve, false, 225, ~, 1]
      - [2855, valid, achieve, false, 220, ~, 0.5]
      - [3354, valid, achieve, false, 210, ~, 0.5]
      - [3479, valid, achieve, false, 200, ~, 0.5]
      - [3596, valid, achieve, false, 170, ~, 1]
      - [3692, valid, achieve, false, 150, ~, 0.75]
      - [3739, valid, achieve, false, 155, ~, 0.75]
      - [3778, valid, achieve, false, 160, ~, 0.5]
      - [3825, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [1457, 4.93, 2375.71, 250]
      - [1560, 5.22, 2273.07, 250]
      - [1680, 5.04, 2150.62, 250]
      - [1800, 3.98, 2023.33, 250]
      - [1920, 4.09, 1902.5, 250]
      - [2040, 4.07, 1794.94, 250]
      - [2160, 4.39, 1678.8, 250]
      - [2280, 3.39, 1558.44, 250]
      - [2400, -0.28, 1426.39, 250]
      - [2520, -0.75, 1305.98, 250]
      - [2640, 1.18, 1185.9, 250]
      - [2760, -1.91, 1047.28, 225]
      - [2880, -0.93, 923.14, 220]
      - [3000, 0.68, 806.69, 220]
      - [3120, 0.6, 687.74, 220]
      - [3240, -0.85, 569.58, 220.1]
      - [3360, -3.2, 462.36, 220]
      - [3480, -5.83, 336.53, 210.6]
      - [3600, -1.79, 223.8, 200]
      - [3720, 7.6, 110.52, 153.6]
  - ownship: ARR17
    deliveryErrorS: -0.2
    speedCommands: 9
    speedReversals: 1
    minSeparationNm: 5.957
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [2009, valid, achieve, false, 250, ~, 0.5]
      - [3395, valid, achieve, false, 235, ~, 0.5]
      - [3567, valid, achieve, false, 210, ~, 1]
      - [3652, valid, achieve, false, 205, ~, 0.5]
      - [3720, valid, achieve, false, 195, ~, 0.5]
      - [3834, valid, achieve, false, 170, ~, 0.5]
      - [3877, valid, achieve, false, 150, ~, 0.75]
      - [3895, valid, achieve, false, 145, ~, 0.75]
      - [3963, valid, achieve, false, 150, ~, 0.5]
      - [3981, valid, achieve, false, 155, ~, 0.5]
      - [4018, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [2009, -3.6, 2004.14, 250]
      - [2040, -3.93, 1972.86, 250]
      - [2160, -4.6, 1852.15, 250]
      - [2280, -3.93, 1727.18, 250]
      - [2400, -3.03, 1607.29, 250]
      - [2520, -1.16, 1481.41, 250]
      - [2640, -3.99, 1364.99, 250]
      - [2760, -2.37, 1246.12, 250]
      - [2880, -4.29, 1122.6, 250]
      - [3000, -2.15, 1007.45, 250]
      - [3120, -3.19, 880.72, 250]
      - [3240, -6.12, 753, 250]
      - [3360, -6.82, 636.36, 250]
      - [3480, -3.54, 525.32, 235]
      - [3600, 0.04, 424.42, 212.7]
      - [3720, -7.48, 296.37, 205]
      - [3840, 7.15, 183.79, 194.9]
      - [3960, 4.39, 61.04, 145]
  - ownship: ARR16
    deliveryErrorS: 0.53
    speedCommands: 9
    speedReversals: 3
    minSeparationNm: 5.529
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [1832, waiting, armed, false, ~, ~, ~]
      - [2010, valid, achieve, false, 250, ~, 0.5]
      - [3677, valid, achieve, false, 220, ~, 1]
      - [3769, valid, achieve, false, 215, ~, 0.5]
      - [3869, valid, achieve, false, 220, ~, 0.5]
      - [3925, valid, achieve, false, 180, ~, 0.75]
      - [4033, valid, achieve, false, 130, ~, 0.75]
      - [4049, valid, achieve, false, 125, ~, 1]
      - [4065, valid, achieve, false, 125, ~, 0.75]
      - [4110, valid, achieve, false, 130, ~, 0.5]
      - [4149, valid, achieve, false, 135, ~, 0.5]
      - [4182, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [1832, ~, 2365.96, 250]
      - [1920, ~, 2275.89, 250]
      - [2040, 22.92, 2143.01, 250]
      - [2160, 21.78, 2023.46, 250]
      - [2280, 13.77, 1891.76, 250]
      - [2400, 12.72, 1773.06, 250]
      - [2520, 16.97, 1661.96, 250]
      - [2640, 20.83, 1546.05, 250]
      - [2760, 22, 1426.19, 250]
      - [2880, 22.4, 1310.58, 250]
      - [3000, 21.6, 1186.8, 250]
      - [3120, 20.85, 1065.88, 250]
      - [3240, 22.31, 947.4, 250]
      - [3360, 22.34, 823.97, 250]
      - [3480, 16.16, 697.31, 250]
      - [3600, 13.82, 586.52, 250]
      - [3720, 12.04, 465.54, 221]
      - [3840, 7.73, 351.73, 215.2]
      - [3960, 8.33, 234.23, 199.9]
      - [4080, 4.69, 105.58, 149.7]
  - ownship: ARR19
    deliveryErrorS: 0.95
    speedCommands: 7
    speedReversals: 2
    minSeparationNm: 2.418
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [2367, valid, achieve, false, 250, ~, 0.5]
      - [2422, valid, achieve, false, 240, ~, 1]
      - [3555, valid, achieve, false, 225, ~, 0.5]
      - [3882, valid, achieve, false, 210, ~, 0.5]
      - [4076, valid, achieve, false, 175, ~, 0.5]
      - [4143, valid, achieve, false, 130, ~, 0.75]
      - [4231, valid, achieve, false, 135, ~, 0.5]
      - [4267, valid, achieve, false, 130, ~, 0.5]
      - [4310, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [2367, 4.05, 1942.66, 250]
      - [2400, 2.43, 1908.98, 250]
      - [2520, -1.39, 1787.06, 240]
      - [2640, -2.75, 1672.29, 240]
      - [2760, -13.08, 1536.86, 240]
      - [2880, -14.7, 1428.94, 240]
      - [3000, -21.16, 1293.96, 240]
      - [3120, -20.1, 1169.38, 240]
      - [3240, -19.19, 1050.81, 240]
      - [3360, -19.79, 927.49, 240]
      - [3480, -21.19, 799.1, 240]
      - [3600, -20.64, 677.79, 225.3]
      - [3720, -13.15, 580.8, 225]
      - [3840, -2.33, 482.37, 225]
      - [3960, -0.41, 352.22, 210.4]
      - [4080, 6.85, 238.36, 210]
      - [4200, 5.42, 113.96, 143.7]
  - ownship: ARR20
    deliveryErrorS: 1.6
    speedCommands: 7
    speedReversals: 0
    minSeparationNm: 3.674
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [2381, valid, achieve, false, 250, ~, 0.5]
      - [2435, valid, achieve, false, 240, ~, 1]
      - [3073, valid, achieve, false, 230, ~, 1]
      - [3445, valid, achieve, false, 210, ~, 1]
      - [3674, valid, achieve, false, 205, ~, 0.5]
      - [4187, valid, achieve, false, 170, ~, 1]
      - [4280, valid, achieve, false, 135, ~, 0.75]
      - [4296, valid, achieve, false, 135, ~, 1]
      - [4429, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [2381, -0.71, 2040.43, 250]
      - [2400, -0.27, 2021.4, 249.9]
      - [2520, -1.09, 1899.53, 240]
      - [2640, 1.47, 1790.91, 240]
      - [2760, -2.72, 1655.38, 240]
      - [2880, -1.49, 1530.82, 240]
      - [3000, -1.61, 1410.69, 240]
      - [3120, -4.28, 1296.31, 230]
      - [3240, -7.09, 1160.1, 230]
      - [3360, -6.35, 1040.28, 230]
      - [3480, -6.98, 918.34, 209.8]
      - [3600, -3.88, 799.79, 210]
      - [3720, -13.63, 677.95, 205]
      - [3840, -18.77, 564.78, 205]
      - [3960, -10.82, 471.54, 205]
      - [4080, -7.51, 352.81, 205.1]
      - [4200, -0.58, 228.99, 201.1]
      - [4320, 7.99, 116.21, 147.7]
  - ownship: ARR18
    deliveryErrorS: -1.13
    speedCommands: 8
    speedReversals: 4
    minSeparationNm: 7.662
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [2165, waiting, armed, false, ~, ~, ~]
      - [2382, valid, achieve, false, 250, ~, 0.5]
      - [4104, valid, achieve, false, 220, ~, 1]
      - [4358, valid, achieve, false, 230, ~, 0.5]
      - [4391, valid, achieve, false, 170, ~, 0.5]
      - [4460, valid, achieve, false, 170, ~, 0.75]
      - [4467, valid, achieve, false, 145, ~, 0.75]
      - [4488, valid, achieve, false, 150, ~, 0.75]
      - [4517, valid, achieve, false, 150, ~, 1]
      - [4593, valid, achieve, false, 145, ~, 0.5]
      - [4625, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [2165, ~, 2469.46, 250]
      - [2280, ~, 2353.67, 250]
      - [2400, 25.83, 2227.92, 250]
      - [2520, 17.58, 2099.68, 250]
      - [2640, 18.56, 1981.16, 250]
      - [2760, 21.69, 1871.95, 250]
      - [2880, 24.61, 1748.19, 250]
      - [3000, 23.53, 1628.1, 250]
      - [3120, 28.53, 1514.79, 250]
      - [3240, 25.59, 1391.76, 250]
      - [3360, 26.29, 1276.09, 250]
      - [3480, 24.92, 1152.33, 250]
      - [3600, 25.71, 1035.7, 250]
      - [3720, 29.33, 915.61, 250]
      - [3840, 24.75, 788.57, 250]
      - [3960, 18.59, 661.35, 250]
      - [4080, 10.9, 541.18, 250]
      - [4200, 18.4, 448.95, 220]
      - [4320, 15.06, 329.42, 220]
      - [4440, 10.67, 195.15, 211.2]
      - [4560, 4.01, 68.5, 150]
  - ownship: ARR21
    deliveryErrorS: 1.18
    speedCommands: 12
    speedReversals: 4
    minSeparationNm: 4.641
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [2399, valid, achieve, false, 250, ~, 0.5]
      - [3354, valid, achieve, false, 210, ~, 0.5]
      - [3395, valid, achieve, false, 210, ~, 1]
      - [4078, valid, achieve, false, 205, ~, 0.5]
      - [4404, valid, achieve, false, 210, ~, 0.5]
      - [4428, valid, achieve, false, 215, ~, 0.5]
      - [4460, valid, achieve, false, 220, ~, 0.5]
      - [4495, valid, achieve, false, 230, ~, 0.5]
      - [4519, valid, achieve, false, 170, ~, 0.5]
      - [4536, valid, achieve, false, 170, ~, 0.75]
      - [4589, valid, achieve, false, 175, ~, 0.5]
      - [4630, valid, achieve, false, 150, ~, 0.75]
      - [4676, valid, achieve, false, 145, ~, 0.75]
      - [4757, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [2399, 5.29, 2351.85, 250]
      - [2400, 5.28, 2350.86, 250]
      - [2520, 3.96, 2231.34, 250]
      - [2640, 11.06, 2127.53, 250]
      - [2760, -6.76, 2013.73, 250]
      - [2880, -4.49, 1878.41, 250]
      - [3000, -5.86, 1758.69, 250]
      - [3120, -14.23, 1625.94, 250]
      - [3240, -16.11, 1505.6, 250]
      - [3360, -18.9, 1384.76, 250]
      - [3480, -12.07, 1264.96, 210]
      - [3600, -12.76, 1142.11, 210]
      - [3720, -14.36, 1015.45, 210]
      - [3840, -13.06, 898.88, 210]
      - [3960, -12.2, 780.92, 210]
      - [4080, -12.6, 658.63, 210]
      - [4200, -17.52, 549.16, 205]
      - [4320, -7.68, 449.57, 205]
      - [4440, 4.26, 327.23, 210]
      - [4560, 6.13, 206.23, 212.7]
      - [4680, 2.98, 78.94, 149.5]
  - ownship: ARR22
    deliveryErrorS: -1.5
    speedCommands: 11
    speedReversals: 2
    minSeparationNm: 4.537
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [2473, valid, achieve, false, 250, ~, 0.5]
      - [2502, valid, achieve, false, 210, ~, 1]
      - [3982, valid, achieve, false, 205, ~, 0.5]
      - [4323, valid, achieve, false, 200, ~, 0.5]
      - [4477, valid, achieve, false, 205, ~, 0.5]
      - [4520, valid, achieve, false, 210, ~, 0.5]
      - [4570, valid, achieve, false, 220, ~, 0.5]
      - [4640, valid, achieve, false, 145, ~, 0.5]
      - [4666, valid, achieve, false, 145, ~, 0.75]
      - [4688, valid, achieve, false, 145, ~, 0.5]
      - [4802, valid, achieve, false, 140, ~, 0.75]
      - [4866, valid, achieve, false, 135, ~, 0.5]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [2473, 4.81, 2431.43, 250]
      - [2520, 3.08, 2383.24, 244.9]
      - [2640, 0.69, 2261.41, 210]
      - [2760, -0.24, 2141.17, 210]
      - [2880, -3.23, 2005.77, 210]
      - [3000, -0.31, 1901.11, 210]
      - [3120, -3.09, 1753.73, 210]
      - [3240, -2.48, 1633.16, 210]
      - [3360, -1.93, 1513.06, 210]
      - [3480, -11.74, 1391.36, 210]
      - [3600, -15.85, 1271.56, 210]
      - [3720, -15.76, 1150.36, 210]
      - [3840, -17.68, 1027.32, 210]
      - [3960, -16.41, 906.8, 210]
      - [4080, -15.49, 789.54, 205]
      - [4200, -16.37, 681.92, 205]
      - [4320, -19.32, 547.74, 205]
      - [4440, -11.91, 463.82, 200]
      - [4560, 4.95, 363.4, 210.1]
      - [4680, -1.27, 216.74, 204.3]
      - [4800, 7.45, 106.36, 144.9]
  - ownship: ARR23
    deliveryErrorS: 2.5
    speedCommands: 8
    speedReversals: 2
    minSeparationNm: 5.556
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [2486, valid, achieve, false, 250, ~, 0.5]
      - [2504, valid, achieve, false, 210, ~, 1]
      - [4507, valid, achieve, false, 205, ~, 0.5]
      - [4579, valid, achieve, false, 210, ~, 0.5]
      - [4672, valid, achieve, false, 220, ~, 0.5]
      - [4699, valid, achieve, false, 215, ~, 0.5]
      - [4759, valid, achieve, false, 210, ~, 0.5]
      - [4846, valid, achieve, false, 170, ~, 0.5]
      - [4888, valid, achieve, false, 130, ~, 0.75]
      - [5074, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [2486, 0.76, 2581.18, 250]
      - [2520, 1.68, 2547.06, 239.2]
      - [2640, 3.52, 2428.96, 210]
      - [2760, 4.26, 2311.96, 210]
      - [2880, -1.04, 2188.5, 210]
      - [3000, 13.56, 2070.55, 210]
      - [3120, 14.91, 1950.33, 210]
      - [3240, 12.94, 1837.9, 210]
      - [3360, 17.93, 1712.61, 210]
      - [3480, 10.69, 1577.91, 210]
      - [3600, 9.91, 1457.01, 210]
      - [3720, 10.31, 1341.73, 210]
      - [3840, 9.92, 1225.49, 210]
      - [3960, 12.09, 1105.89, 210]
      - [4080, 10.3, 977.39, 210]
      - [4200, 10.67, 855.89, 210]
      - [4320, 8.96, 736.03, 210]
      - [4440, -0.5, 613.11, 210]
      - [4560, 0.39, 523.18, 205]
      - [4680, 10.95, 418.77, 210]
      - [4800, -1.36, 274.62, 210]
      - [4920, 5.74, 158.33, 169.5]
      - [5040, 1.74, 34.34, 130]
  - ownship: ARR24
    deliveryErrorS: -1.11
    speedCommands: 7
    speedReversals: 2
    minSeparationNm: 3.515
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [2917, valid, achieve, false, 250, ~, 0.5]
      - [3006, valid, achieve, false, 210, ~, 0.5]
      - [3727, valid, achieve, false, 205, ~, 0.5]
      - [4741, valid, achieve, false, 210, ~, 0.5]
      - [4873, valid, achieve, false, 215, ~, 0.5]
      - [4934, valid, achieve, false, 180, ~, 1]
      - [4952, valid, achieve, false, 175, ~, 0.5]
      - [5039, valid, achieve, false, 130, ~, 0.75]
      - [5192, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [2917, 17.99, 2282.45, 250]
      - [3000, 14.1, 2196.85, 250]
      - [3120, -4.76, 2059.18, 210]
      - [3240, -6.66, 1939.11, 210]
      - [3360, -18.13, 1793.23, 210]
      - [3480, -26.67, 1661.93, 210]
      - [3600, -24.88, 1552.67, 210]
      - [3720, -26.5, 1431.68, 210]
      - [3840, -26.64, 1311.89, 205]
      - [3960, -23.74, 1195.53, 205]
      - [4080, -19.79, 1078.8, 205]
      - [4200, -16.1, 961.53, 205]
      - [4320, -13.99, 838.85, 205]
      - [4440, -10.85, 719.91, 205]
      - [4560, -8.45, 605.23, 205.1]
      - [4680, -6.63, 501.85, 205]
      - [4800, 0.38, 404.06, 210]
      - [4920, 8.26, 290.03, 215]
      - [5040, 9.38, 163.12, 175]
      - [5160, 0.7, 33.09, 130]
  - ownship: ARR25
    deliveryErrorS: 0.41
    speedCommands: 8
    speedReversals: 4
    minSeparationNm: 0.682
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [2948, valid, achieve, false, 220, ~, 1]
      - [4593, valid, achieve, false, 215, ~, 0.5]
      - [4801, valid, achieve, false, 205, ~, 0.5]
      - [5074, valid, achieve, false, 175, ~, 0.5]
      - [5096, valid, achieve, false, 180, ~, 0.5]
      - [5173, valid, achieve, false, 150, ~, 0.75]
      - [5237, valid, achieve, false, 155, ~, 0.5]
      - [5255, valid, achieve, false, 150, ~, 0.5]
      - [5300, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [2948, -5.18, 2352.37, 250]
      - [3000, -1.76, 2301.39, 220]
      - [3120, 6.91, 2178.36, 220]
      - [3240, 7.48, 2058.83, 220]
      - [3360, 15.62, 1919.41, 220]
      - [3480, 13.94, 1798.78, 220]
      - [3600, 13.26, 1672.73, 220]
      - [3720, 14.21, 1552.93, 220]
      - [3840, 11.7, 1425.21, 220]
      - [3960, 8.42, 1304.57, 220]
      - [4080, 6.2, 1183.87, 220]
      - [4200, 3.35, 1057.99, 220]
      - [4320, 0.69, 943.75, 220]
      - [4440, -4.55, 827.05, 220]
      - [4560, -8.18, 707.41, 220]
      - [4680, -11.11, 589.04, 215]
      - [4800, -10.44, 489.04, 215]
      - [4920, -3.55, 390.21, 205]
      - [5040, -0.19, 262.96, 205]
      - [5160, 5.81, 145.41, 180.2]
      - [5280, 0.93, 20.23, 150.1]
  - ownship: ARR26
    deliveryErrorS: -1.05
    speedCommands: 9
    speedReversals: 4
    minSeparationNm: 5.379
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [3033, valid, achieve, false, 250, ~, 0.5]
      - [3121, valid, achieve, false, 210, ~, 0.5]
      - [4675, valid, achieve, false, 205, ~, 0.5]
      - [4860, valid, achieve, false, 200, ~, 0.5]
      - [4938, valid, achieve, false, 205, ~, 0.5]
      - [5191, valid, achieve, false, 215, ~, 0.5]
      - [5220, valid, achieve, false, 170, ~, 0.75]
      - [5292, valid, achieve, false, 180, ~, 0.5]
      - [5325, valid, achieve, false, 125, ~, 0.75]
      - [5341, valid, achieve, false, 125, ~, 1]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [3033, 26.13, 2459, 250]
      - [3120, 20.7, 2369.4, 250]
      - [3240, 0.84, 2239.28, 210]
      - [3360, -1.79, 2119.03, 210]
      - [3480, -8.69, 1990.26, 210]
      - [3600, -10.76, 1859.78, 210]
      - [3720, -10.81, 1736.17, 210]
      - [3840, -12.84, 1614.7, 210]
      - [3960, -14.56, 1481.93, 209.9]
      - [4080, -14.41, 1363.51, 210]
      - [4200, -13.3, 1243.86, 210]
      - [4320, -11.52, 1132.38, 210]
      - [4440, -10.84, 1009.86, 210]
      - [4560, -9.56, 889.26, 210]
      - [4680, -14.91, 756.55, 210]
      - [4800, -16.93, 640.47, 205]
      - [4920, -17.88, 541.12, 200]
      - [5040, -12.96, 438.96, 205]
      - [5160, -6.02, 332.66, 205]
      - [5280, 0.26, 209.26, 181.5]
      - [5400, -1.43, 86.63, 124.6]
  - ownship: ARR27
    deliveryErrorS: -0.25
    speedCommands: 9
    speedReversals: 0
    minSeparationNm: 3.496
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [3262, valid, achieve, false, 250, ~, 0.5]
      - [3318, valid, achieve, false, 240, ~, 1]
      - [4419, valid, achieve, false, 230, ~, 0.5]
      - [4538, valid, achieve, false, 210, ~, 1]
      - [4898, valid, achieve, false, 205, ~, 0.5]
      - [5056, valid, achieve, false, 200, ~, 0.5]
      - [5392, valid, achieve, false, 195, ~, ~]
      - [5397, valid, achieve, false, 175, ~, 0.75]
      - [5416, valid, achieve, false, 170, ~, 0.5]
      - [5429, valid, achieve, false, 145, ~, 0.75]
      - [5593, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [3262, 3.47, 2327.67, 250]
      - [3360, 0.89, 2227.73, 240]
      - [3480, 4.29, 2111.56, 240]
      - [3600, 4.17, 1979.94, 240]
      - [3720, 6.24, 1860.65, 240]
      - [3840, 8.62, 1732.6, 240]
      - [3960, 7.89, 1599.69, 240]
      - [4080, 8.27, 1481.69, 240]
      - [4200, 8.26, 1361.91, 240]
      - [4320, 6.99, 1242.07, 240]
      - [4440, 4.49, 1122.73, 233]
      - [4560, -3.13, 989.67, 220.3]
      - [4680, -4.37, 859.09, 210]
      - [4800, -7.36, 741.62, 210]
      - [4920, -10.98, 631.48, 204.9]
      - [5040, -14.87, 514.74, 205]
      - [5160, -11.82, 424.88, 200]
      - [5280, -6.19, 306.49, 200]
      - [5400, 5.73, 202.61, 200]
      - [5520, 2.11, 76.42, 145]
  - ownship: ARR28
    deliveryErrorS: 0.18
    speedCommands: 11
    speedReversals: 2
    minSeparationNm: 3.655
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [3294, valid, achieve, false, 250, ~, 0.5]
      - [3365, valid, achieve, false, 220, ~, 0.5]
      - [4801, valid, achieve, false, 210, ~, 0.5]
      - [5108, valid, achieve, false, 205, ~, 0.5]
      - [5342, valid, achieve, false, 195, ~, 0.5]
      - [5465, valid, achieve, false, 170, ~, 0.5]
      - [5482, valid, achieve, false, 160, ~, 0.5]
      - [5503, valid, achieve, false, 160, ~, 1]
      - [5523, valid, achieve, false, 170, ~, 0.5]
      - [5541, valid, achieve, false, 175, ~, 0.5]
      - [5561, valid, achieve, false, 150, ~, 0.75]
      - [5584, valid, achieve, false, 145, ~, 0.75]
      - [5703, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [3294, 10.81, 2405.09, 250]
      - [3360, 9.39, 2337.06, 250]
      - [3480, -0.44, 2213.76, 220]
      - [3600, -1.73, 2092.63, 220]
      - [3720, -8.62, 1947.47, 220]
      - [3840, -8, 1827.16, 220]
      - [3960, -5.66, 1703.11, 220]
      - [4080, -6.33, 1591.27, 220]
      - [4200, -7.2, 1467.04, 220]
      - [4320, -5.44, 1346.71, 220]
      - [4440, -1.83, 1233.61, 220]
      - [4560, 1.17, 1099.44, 220]
      - [4680, 3.55, 984.84, 220]
      - [4800, 3.01, 862.43, 220]
      - [4920, -0.65, 737.56, 210.7]
      - [5040, -3.1, 620.28, 210]
      - [5160, -7.05, 523.04, 205]
      - [5280, -10.27, 413.71, 204.4]
      - [5400, -9.69, 297.8, 195]
      - [5520, 0.35, 187.9, 169.9]
      - [5640, 3.43, 65.16, 145]
  - ownship: ARR29
    deliveryErrorS: -2.29
    speedCommands: 8
    speedReversals: 1
    minSeparationNm: 3.75
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [3408, valid, achieve, false, 250, ~, 0.5]
      - [4208, valid, achieve, false, 255, ~, 0.5]
      - [4795, valid, achieve, false, 285, ~, 0.5]
      - [4864, valid, achieve, false, 240, ~, 0.5]
      - [5311, valid, achieve, false, 210, ~, 1]
      - [5406, valid, achieve, false, 205, ~, 0.5]
      - [5472, valid, achieve, false, 200, ~, 0.5]
      - [5613, valid, achieve, false, 170, ~, 0.75]
      - [5667, valid, achieve, false, 130, ~, 0.75]
      - [5832, finished, complete, false, ~, ~, ~]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [3408, 21.61, 2413.24, 250]
      - [3480, 19.84, 2340.9, 250]
      - [3600, 15.12, 2223.42, 250]
      - [3720, 14.27, 2103.06, 250]
      - [3840, 5.68, 1976.69, 250]
      - [3960, 10.94, 1866.05, 250]
      - [4080, 10.92, 1746.54, 250]
      - [4200, 14.83, 1637.11, 250]
      - [4320, 17.81, 1522.48, 255]
      - [4440, 13.74, 1387.76, 255]
      - [4560, 12.13, 1267.86, 255]
      - [4680, 7.9, 1139.84, 255]
      - [4800, 11.84, 1023.06, 255]
      - [4920, 7.08, 890.53, 262]
      - [5040, 7.35, 762.65, 240]
      - [5160, 1.76, 627.98, 240]
      - [5280, -0.07, 525.58, 240]
      - [5400, 0.99, 431.21, 209.3]
      - [5520, -4.77, 307.84, 200]
      - [5640, 2.11, 200.58, 184.3]
      - [5760, 0.77, 74.03, 130]
  - ownship: ARR30
    deliveryErrorS: -0.8
    speedCommands: 10
    speedReversals: 3
    minSeparationNm: 3.567
    changes:
      # timeS, status, guidance, unable, commandedCasKt, commandedMach, commandedRateKtPerS
      - [3554, valid, achieve, false, 250, ~, 0.5]
      - [3610, valid, achieve, false, 230, ~, 0.5]
      - [4847, valid, achieve, false, 235, ~, 0.5]
      - [4917, valid, achieve, false, 240, ~, 0.5]
      - [5294, valid, achieve, false, 235, ~, 0.5]
      - [5461, valid, achieve, false, 210, ~, 1]
      - [5553, valid, achieve, false, 200, ~, 0.5]
      - [5724, valid, achieve, false, 170, ~, 1]
      - [5741, valid, achieve, false, 145, ~, 0.5]
      - [5791, valid, achieve, false, 130, ~, 0.75]
      - [5892, valid, achieve, false, 135, ~, 0.5]
    points:
      # timeS, spacingErrorS, ownshipTtgS, casKt
      - [3554, 14.71, 2401.24, 250]
      - [3600, 12.85, 2353.45, 250]
      - [3720, 17.35, 2236.46, 230]
      - [3840, 15.91, 2116.66, 230]
      - [3960, 18.86, 1994.28, 230]
      - [4080, 7.6, 1868.23, 230]
      - [4200, 6.45, 1748.66, 230]
      - [4320, 11.51, 1628.79, 230]
      - [4440, 13.64, 1508.91, 230]
      - [4560, 15.94, 1391.04, 230]
      - [4680, 14.05, 1268.08, 230]
      - [4800, 13.85, 1147.71, 230]
      - [4920, 22.48, 1029.15, 235]
      - [5040, 18.64, 902.84, 240]
      - [5160, 13.46, 775.29, 240]
      - [5280, 6.52, 642.24, 240]
      - [5400, 0.75, 538.45, 235]
      - [5520, -4, 436.2, 209.3]
      - [5640, -5.06, 305.07, 200]
      - [5760, -0.01, 196.79, 183.4]
      - [5880, 4.4, 77.94, 130]
