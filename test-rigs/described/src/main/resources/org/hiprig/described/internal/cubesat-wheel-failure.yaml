format: 1
description: The drive of one of a cubesat's four wheels dies; the software notices, and goes on with the other three.
extends: cubesat-nadir
duration: 2 orbits
timeline:
  - {at: 1 orbit, fault: dead, unit: rw1}
checks:
  - {column: telemetry.wheels_failed, to: 1 orbit, max: 0}
  - {column: telemetry.wheels_failed, from: 1.1 orbits, min: 1, max: 1}
  - {metric: pointing_max_deg, from: 1 orbit, max: 1}
  - {metric: pointing_tracked_p95_deg, from: 1.1 orbits, max: 0.1}
