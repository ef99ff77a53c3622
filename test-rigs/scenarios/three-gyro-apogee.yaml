format: 1
description: The nominal filter holds the attitude to under an arcsecond for four hours around apogee.
duration: 4h
orbit:
  true_anomaly_deg: 163.5     # two hours before apogee; the Earth stays clear of both fields
onboard:
  estimator: three-gyro
checks:
  - {metric: knowledge_rms_phi_arcsec, max: 1.0}
  - {metric: knowledge_rms_theta_arcsec, max: 1.0}
  - {metric: knowledge_rms_psi_arcsec, max: 1.0}
  - {metric: pointing_max_arcmin, max: 10}
  - {metric: scan_rate_error_max_percent, max: 2}
  - {metric: locked_at_end, min: 1}
