# A stretched A320, roughly. Without `like`, every key of docs/world.md is needed.
version: 1
like: A320
massKg: 70000
emptyMassKg: 48500
maxMassKg: 93500
approachKt: 136
thrustKn: 280
