format: 1
description: Halves the z on-time limit, so that a failed z gyro spins the spacecraft up half as far.
parameters:
  z_on_time_limit_rtc: 1000
