format: 1
description: With two gyros and a star tracker, the spacecraft comes through perigee without the ground's help.
extends: perigee-spin-up
onboard:
  monitor: gyroless
  parameters:
    tracker_restart_arcsec: 5
    # The torques at perigee change far faster than those at apogee.
    torque_walk_xy_arcsec_s2_sqrt_s: 2e-4
    torque_walk_z_arcsec_s2_sqrt_s: 2e-4
timeline: []                  # z firings stay on
checks:
  - {metric: spin_change_arcsec_s, min: -4, max: 4}
  - {metric: lock_fraction, min: 0.98}
  - {metric: locked_at_end, min: 1}
