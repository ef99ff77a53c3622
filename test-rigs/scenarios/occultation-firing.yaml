format: 1
description: A z firing while the Earth closes the shutters sends the two-gyro filter astray; a three-gyro monitor holds.
duration: 1h20m
orbit:
  node_deg: 315               # the scan crosses the Earth
  true_anomaly_deg: 163.5
onboard:
  estimator: two-gyro
  monitor: three-gyro
timeline:
  # The controller often fires in the dark by itself. This trim, in the second occultation, makes sure of one firing.
  - {at: 53m, command: fire-thruster, axis: z, on_time_rtc: 12}
checks:
  # Whether lock is lost depends on the thruster errors that the seed draws, so no check asks for it.
  - {metric: occultations, min: 2}
  - {metric: z_firings_in_occultation, min: 1}
  - {metric: monitor_rms_psi_arcsec, max: 1.0}
