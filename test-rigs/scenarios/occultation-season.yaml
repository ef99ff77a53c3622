format: 1
description: Five days on two gyros while the scan crosses the Earth and the Moon; the ground restarts the filter when lock is lost.
extends: two-gyro-week
epoch: 1992-07-03T12:00:00Z   # the Moon crosses the scan on the first day
duration: 5d
orbit:
  node_deg: 315               # the scan crosses the Earth near apogee, for hours
checks:
  - {metric: occultations, min: 30}
