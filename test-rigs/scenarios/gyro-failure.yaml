format: 1
description: Gyro 5 grows noisy and the three-gyro filter loses lock; the ground hands control to the two-gyro filter.
extends: three-gyro-apogee
onboard:
  monitor: two-gyro           # kept ready, as it was in 1992
timeline:
  # Faults of one kind add up: the noise climbs to 1.2 arcsec/s.
  - {at: 1h, fault: gyro-noise, unit: 5, noise_arcsec_s: 0.1}
  - {at: 1h20m, fault: gyro-noise, unit: 5, noise_arcsec_s: 0.3}
  - {at: 1h40m, fault: gyro-noise, unit: 5, noise_arcsec_s: 0.8}
  - {at: 2h, command: set-estimator, estimator: two-gyro}
  - {at: 2h, command: select-gyros, gyros: [1, 2]}
checks:
  - {metric: lock_fraction, min: 0.8, max: 0.999}
  - {metric: locked_at_end, min: 1}
  - {metric: commands_refused, max: 0}
