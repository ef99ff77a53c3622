format: 1
description: After a two-gyro perigee the ground measures and corrects the spin, finds the stars and restarts the filter, unattended.
extends: perigee-spin-up
ground:
  recovery: true
timeline:
  # The ground lifts the inhibit once the stars confirm the new state.
  - {at: perigee-40m, every: orbit, command: inhibit-z-thrusters}
checks:
  - {metric: recovery_s, max: 1200}
  - {metric: lock_fraction, min: 0.85}
