format: 1
description: Over 240 orbits with three gyros, the net z on-time is small around apogee and large around perigee.
epoch: 1991-03-01T00:00:00Z
duration: 240 orbits
onboard:
  estimator: three-gyro
timeline:
  # The drifts wander during the blind hour, so the gate is opened for the first stars after it.
  - {at: perigee, every: orbit, command: set-gate, filter: three-gyro, gate: extended}
  - {at: perigee+1h30m, every: orbit, command: set-gate, filter: three-gyro, gate: narrow}
output:
  # In full, these two would take 8 GB.
  recording: false
  telemetry_every: 10m
checks:
  - {metric: perigee_net_z_max_rtc, min: 400, max: 1000}
  - {metric: apogee_net_z_max_rtc, max: 60}
