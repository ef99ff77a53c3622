format: 1
description: A week on two gyros as in 1992, when every restart of the filter waited for the operators.
extends: two-gyro-week
world: realistic
ground:
  operator_delay: 90m         # with the recovery itself, within the 1.5 to 2 h that a restart took in flight
checks:
  - {metric: good_data_fraction, min: 0.4, max: 0.85}
  - {metric: perigees, min: 15}
  - {metric: false_locks, max: 0}
  - {metric: commands_refused, max: 0}
