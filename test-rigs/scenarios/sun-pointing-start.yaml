format: 1
description: With the spin axis near the Sun and no phase known, the ground finds the attitude from the stars and starts the filter.
extends: three-gyro-apogee
duration: 1h
scan:
  sun_pointing: true
  phase_known: false
checks:
  - {metric: lock_fraction, min: 0.7}
  - {metric: locked_at_end, min: 1}
  - {metric: solar_aspect_error_max_deg, max: 1}
