format: 1
description: Gyro 4 is too noisy for the filter, but after perigee it gives the first measure of the spin, before the stars can.
extends: perigee-recovery
duration: 7h30m
ground:
  spin_gyro: 4
timeline:
  - {at: 0s, fault: gyro-noise, unit: 4, noise_arcsec_s: 1.2}
  - {at: 0s, fault: gyro-drift, unit: 4, drift_arcsec_s: 0.5}
  - {at: perigee-40m, every: orbit, command: inhibit-z-thrusters}
checks:
  - {metric: recovery_s, max: 900}
  - {metric: locked_at_end, min: 1}
