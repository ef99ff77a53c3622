format: 1
description: Without the z inhibit, a two-gyro filter that has lost lock at perigee spends gas on z firings that help nothing.
extends: perigee-spin-up
duration: 7h
timeline: []
output:
  beside:
    name: z inhibited
    timeline: [{at: perigee-1h, command: inhibit-z-thrusters}]
checks:
  - {metric: spin_change_arcsec_s, min: 10}
  - {metric: locked_at_end, max: 0}
