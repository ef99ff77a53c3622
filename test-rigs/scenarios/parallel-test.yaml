format: 1
description: As in 1991, the ground resets a two-gyro monitor that is astray, which then keeps up with the three-gyro filter.
extends: three-gyro-apogee
onboard:
  monitor: two-gyro
timeline:
  - {at: 0, command: set-state, filter: two-gyro, phi_arcsec: 0, theta_arcsec: 0, psi_arcsec: 300, dz_arcsec_s: 0.3}
  - {at: 13m, ground: reset-monitor}
checks:
  - {metric: knowledge_rms_psi_arcsec, max: 1.0}
  - {metric: monitor_rms_phi_arcsec, max: 1.0}
  - {metric: monitor_rms_theta_arcsec, max: 1.0}
  - {metric: monitor_rms_psi_arcsec, max: 1.0}
