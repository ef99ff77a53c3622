format: 1
description: DIVA's case. With no gyro, a star tracker alone holds the attitude to a few arcseconds.
duration: 4h
orbit: {perigee_km: 35786, apogee_km: 35786, inclination_deg: 0, true_anomaly_deg: 180}      # the Earth stays out of the tracker's view
spacecraft:
  initial: {rate_arcsec_s: [0, 0, 180]}
onboard:
  estimator: gyroless
  control: false              # band control would bring the spin back to 168.75 arcsec/s
ground:
  faintest_star_mag: -2       # an empty star file, so the star mapper gives nothing
checks:
  - {metric: knowledge_rms_phi_arcsec, max: 5}
  - {metric: knowledge_rms_theta_arcsec, max: 5}
  - {metric: knowledge_rms_psi_arcsec, max: 5}
  - {metric: knowledge_max_across_arcsec, max: 10}
  - {metric: knowledge_max_psi_arcsec, max: 10}
