format: 1
description: With every gyro dead, the gyroless filter flies Hipparcos around apogee on the star mapper alone.
extends: three-gyro-apogee
onboard:
  estimator: gyroless
devices:
  star_tracker: {fitted: false}
timeline:
  - {at: 0s, fault: gyro-fail, unit: 1}
  - {at: 0s, fault: gyro-fail, unit: 2}
  - {at: 0s, fault: gyro-fail, unit: 3}
  - {at: 0s, fault: gyro-fail, unit: 4}
  - {at: 0s, fault: gyro-fail, unit: 5}
checks:
  - {metric: knowledge_rms_phi_arcsec, max: 2}
  - {metric: knowledge_rms_theta_arcsec, max: 2}
  - {metric: knowledge_rms_psi_arcsec, max: 2}
  - {metric: pointing_max_arcmin, max: 10}
  - {metric: locked_at_end, min: 1}
