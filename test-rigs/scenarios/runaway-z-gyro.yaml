format: 1
description: A failed z gyro makes the controller spin the spacecraft up, until the on-time limit stops it.
extends: three-gyro-apogee
duration: 1h
onboard:
  parameters: {z_on_time_limit_rtc: 600}
timeline:
  - {at: 30m, fault: gyro-fail, unit: 5}
output:
  beside: {name: no limit, onboard.parameters.z_on_time_limit_rtc: 1000000}
checks:
  - {metric: thruster_plus_z_rtc, min: 600, max: 640}
  - {metric: scan_rate_error_max_percent, min: 30, max: 55}
