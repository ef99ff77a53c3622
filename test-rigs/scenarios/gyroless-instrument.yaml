format: 1
description: DIVA's case with the instrument's two fields as well, which bring the error along the scan under half an arcsecond.
extends: gyroless-tracker
devices:
  instrument: {fitted: true}
checks:
  - {metric: knowledge_max_across_arcsec, max: 3}
  - {metric: knowledge_max_psi_arcsec, max: 0.5}
  - {metric: rate_error_max_across_arcsec_s, max: 0.5}
  - {metric: rate_error_max_z_arcsec_s, max: 0.1}
