# For "intrail plan bounds", "conform" and "separation". Each list holds [miles to go, tolerance].
version: 1
alongNm: [[0, 0.2], [40, 0.8]]
crossNm: [[0, 0.3], [20, 0.6]]
verticalFt: [[0, 200], [20, 800]]
levelFt: 200
taperDeg: 2.5
