format: 1
description: The scanning law stands still through twelve hours without ground contact, so that a spin change at perigee cannot steer the axis astray.
extends: perigee-recovery
duration: 19h
scan:
  omega0_deg: -143            # a modest spin change; a large one rolls the error round and partly undoes it
  # It outlasts the loss, so that the ground knows the phase again before the axis moves.
  zero_precession: [{at: 4h, for: 14h}]
timeline:
  - {at: perigee-40m, command: inhibit-z-thrusters}
  - {at: 4h45m, ground: lose-signal, for: 12h}
output:
  beside:
    name: precession left on
    scan: {zero_precession: []}
checks:
  - {metric: solar_aspect_error_max_deg, max: 1}
  - {metric: locked_at_end, min: 1}
