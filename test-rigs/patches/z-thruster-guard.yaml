format: 1
description: Halves the z on-time limit, so that a failed z gyro spins the spacecraft up half as far.
parameters:
  z_on_time_limit_rtc: 1000
waivers:
  - search: thruster-stuck
    reason: A z valve that sticks for half a minute takes more on-time to undo than this limit allows, and the spin then stays.
  - search: [gyro-noise, gyro-wild]
    measures: [pointing_arcmin, largest_angle_arcmin, spin_arcsec_s]
    reason: Firings on a very noisy z gyro use the limit up sooner, and psi then drifts until the sums restart.
