# A whole flight, for "intrail plan generate".
version: 1
id: DEMO2
waypoints:
  - { name: START, latDeg: 39.86, lonDeg: -104.67 }
  - { name: ALPHA, latDeg: 39.45, lonDeg: -104.55 }
  - { name: BRAVO, latDeg: 36.3, lonDeg: -101.6 }
  - { name: CHARL, latDeg: 33.85, lonDeg: -98.08 }
  - { name: DELTA, latDeg: 33.2, lonDeg: -97.054 }
  - { name: END, latDeg: 32.916, lonDeg: -97.054 }
flight:
  type: A320
  originFt: 5400
  destinationFt: 600
  cruiseAltitudeFt: 35000
  cruiseTasKt: 450
  climb: { casKt: 290, mach: 0.76 }
  descent: { casKt: 280, mach: 0.76 }
