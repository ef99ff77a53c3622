format: 1
description: With two gyros and z firings inhibited, the torques at perigee change the spin and lock is lost.
duration: 1 orbit
orbit:
  node_deg: 150
  true_anomaly_deg: 180       # from apogee
scan:
  omega0_deg: 90              # the attitude at perigee decides the size and the sign of the change
onboard:
  estimator: two-gyro
timeline:
  # The inhibit is not lifted: until the ground has restarted the filter, a z firing would be a guess.
  - {at: perigee-1h, command: inhibit-z-thrusters}
  - {at: perigee-1h, command: start-spy}
  - {at: perigee+1h, command: dump-spy}
checks:
  - {metric: spin_change_arcsec_s, min: 10, max: 100}
  - {metric: lock_fraction, min: 0.3}
  - {metric: locked_at_end, max: 0}
