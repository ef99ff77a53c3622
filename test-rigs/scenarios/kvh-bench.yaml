format: 1
description: An emulated KVH 1750, 36 times noisier than the flight gyros, closes the loop once gains and gates suit it.
extends: three-gyro-apogee
duration: 2h
devices:
  gyros:
    protocol: kvh1750
    link: direct              # or serial for a pseudo-terminal, or "serial:/dev/ttyUSB0?baud=921600" for a real unit
    settings: {rate_hz: 100}
onboard:
  gains: {extended: kvh1750-narrow, narrow: kvh1750-narrow}
  parameters:
    extended_gate_arcsec: 60
    narrow_gate_arcsec: 40
    rate_average_cycles: 30   # one cycle's rate is good to 0.7 arcsec/s only
checks:
  - {metric: knowledge_rms_phi_arcsec, max: 7}
  - {metric: knowledge_rms_theta_arcsec, max: 7}
  - {metric: knowledge_rms_psi_arcsec, max: 7}
  - {metric: pointing_max_arcmin, max: 10}
