format: 1
description: At 0.45 rpm, a day of Sun and Earth sensor frames gives the spin axis and four sensor biases.
duration: 1d
# SIRIO's best geometry: a geostationary orbit, with the axis at right ascension 40 and declination 75 deg.
orbit: {perigee_km: 35786, apogee_km: 35786, inclination_deg: 0, true_anomaly_deg: 0}
spacecraft:
  inertia_kg_m2: [[542, 0, 0], [0, 617, 0], [0, 0, 495]]      # balanced, so that z does not cone
  gyro_momentum_n_m_s: [0, 0, 0]                              # the gyros have stopped
  initial: {quaternion_xyzw: [-0.0839006, 0.0999889, 0, 0.9914449], rate_arcsec_s: [0, 0, 9720]}
onboard: {estimator: none, control: false}
ground:
  spin_axis_drifts: true      # at so slow a spin the torques move the axis by half a degree a day
devices:
  star_tracker: {fitted: false}
  sun_earth: {fitted: true}
timeline:
  - {at: 0s, fault: mapper-blind}
output: {recording: false, telemetry_every: 16s}
checks:
  - {metric: spin_axis_error_deg, max: 0.03}
  - {metric: spin_biases_held, max: 0}
