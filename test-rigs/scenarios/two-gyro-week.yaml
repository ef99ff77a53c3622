format: 1
description: A week on two gyros, in which the ground recovers from every perigee and from the occultations that cost lock.
extends: perigee-recovery
duration: 7d
output:
  # In full, these two would take over 500 MB.
  recording: false
  telemetry_every: 16s
checks:
  - {metric: lock_fraction, min: 0.85}
  - {metric: commands_refused, max: 0}
