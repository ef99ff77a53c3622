format: 1
description: As in 1991, the two-gyro filter runs beside the three-gyro one in control, and keeps up with it.
extends: three-gyro-apogee
onboard:
  monitor: two-gyro
checks:
  - {metric: knowledge_rms_psi_arcsec, max: 1.0}
  - {metric: monitor_rms_phi_arcsec, max: 1.0}
  - {metric: monitor_rms_theta_arcsec, max: 1.0}
  - {metric: monitor_rms_psi_arcsec, max: 1.0}
