format: 1
description: Six perigees on two gyros with the patch perigee-survival. The ground sends only stars, the scanning law and the orbit.
world: realistic
duration: 6 orbits
orbit:
  node_deg: 150
scan:
  omega0_deg: 90
onboard:
  estimator: two-gyro
  patches: [perigee-survival]
output:
  # In full, these two would take over 200 MB.
  recording: false
  telemetry_every: 16s
checks:
  - {metric: perigees_relocked, min: 6}
  - {metric: relock_median_s, max: 300}
  - {metric: false_locks, max: 0}
  - {metric: patch_drops, max: 0}
  - {metric: good_data_fraction, min: 0.9}
