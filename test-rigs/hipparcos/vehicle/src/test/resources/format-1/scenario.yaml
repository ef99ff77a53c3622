format: 1
name: gyro-failure
description: "Gyro 5 grows noisy and the three-gyro filter loses lock; the ground hands control to the two-gyro filter."
epoch: "1992-07-11T00:00:00Z"
duration: 4h
seed: 1
orbit:
  perigee_km: 526
  apogee_km: 35900
  inclination_deg: 6.8
  node_deg: 30
  perigee_argument_deg: 40
  true_anomaly_deg: 163.5
  j2: true
sky:
  position_error_arcsec: 0.35
scan:
  omega0_deg: 0
  x0_deg: 40.1
spacecraft:
  inertia_kg_m2: [[542, -2, 3], [-2, 617, -1.5], [3, -1.5, 495]]
  torques: [solar, gravity-gradient, aerodynamic, magnetic, gyro-momentum]
  dipole_a_m2: [0.5, -0.4, 2]
  gyro_momentum_n_m_s: [0.003, -0.002, 0.005]
onboard:
  estimator: three-gyro
  monitor: two-gyro
  control: true
  gyros: [1, 2, 5]
  start_error:
    angles_arcsec: [4, -3, 5]
    drifts_arcsec_s: [0.002, -0.002, 0.002]
    scan_rate_arcsec_s: 0.02
  parameters:
    extended_gate_arcsec: 30
    narrow_gate_arcsec: 10
    magnitude_gate_mag: 0.5
    bright_limit_mag: 7.5
    band_arcmin: 10
    trigger_fraction: 0.9
    return_time_s: 600
    rate_limit_arcsec_s: 3
    rate_average_cycles: 4
    thruster_xy_arcsec_s2: 9
    thruster_z_arcsec_s2: 9
    min_on_time_rtc: 4
    max_on_time_rtc: 40
    z_on_time_limit_rtc: 2000
    on_time_reset_cycles: 36000
    inertia_x_kg_m2: 555
    inertia_y_kg_m2: 605
    inertia_z_kg_m2: 508
    torque_walk_xy_arcsec_s2_sqrt_s: 6e-5
    torque_walk_z_arcsec_s2_sqrt_s: 2e-5
    thruster_error_percent: 4
    outlier_sigmas: 5
    transit_noise_arcsec: 0.4
    tracker_white_across_arcsec: 6
    tracker_white_about_arcsec: 12
    tracker_bias_arcsec: 1
    tracker_correlated_across_arcsec: 1
    tracker_correlated_about_arcsec: 2
    tracker_decorrelation_per_deg: 60
    instrument_along_arcsec: 0.036
    instrument_across_arcsec: 0.89
    tracker_restart_arcsec: 0
ground:
  delay_s: 45
  cover_above_km: 8000
  faintest_star_mag: 9
  narrow_after: 10m
  calibrate: true
  recovery: false
  inertia_kg_m2: [542, 617, 495]
  spin_axis_drifts: false
devices:
  input_window_ms: 50
  gyros:
    link: direct
    protocol: hiprig
    settings: {}
    mode: direct
    calibration: 10s
    mounting_xyzw: [0, 0, 0, 1]
    clock_error_ppm: 0
    arw_arcsec_sqrt_s: 0.02
    drift_walk_arcsec_s_sqrt_s: 6.3e-5
    step_arcsec: 0.0324
    min_drift_arcsec_s: 0.005
    max_drift_arcsec_s: 0.035
  star_mapper:
    link: direct
    protocol: hiprig
    settings: {}
    from_counts: false
    peak_counts: 6
    dark_counts: 3
    blind_below_km: 6000
    spikes_per_s: 0.02
    shutter_margin_deg: 3
  star_tracker:
    link: direct
    protocol: hiprig
    settings: {}
    fitted: true
    mounting_xyzw: [1, 0, 0, 0]
    delay_s: 0.2
    alignment_arcsec: [1, 1, 1]
    correlated_arcsec: [1, 1, 2]
    decorrelation_per_deg: 60
    white_arcsec: [6, 6, 12]
    white_growth_per_deg_s: [1, 0.5, 0.1]
  thrusters:
    link: direct
    protocol: hiprig
    settings: {}
    acceleration_arcsec_s2: 9
    scale_error_percent: 3
    scatter_percent: 1.5
  instrument:
    link: direct
    protocol: hiprig
    settings: {}
    fitted: false
    basic_angle_deg: 100
    interval_s: 8
    along_arcsec: 0.036
    across_arcsec: 0.89
  sun_earth:
    fitted: false
    mounting_deg: 86
    biases_deg: [0.1, -0.15, 0.2, 0.08]
    noise_deg: [0.02, 0.05, 0.05]
timeline:
  - {at: 1h, fault: gyro-noise, unit: 5, noise_arcsec_s: 0.1}
  - {at: 1h20m, fault: gyro-noise, unit: 5, noise_arcsec_s: 0.3}
  - {at: 1h40m, fault: gyro-noise, unit: 5, noise_arcsec_s: 0.8}
  - {at: 2h, command: set-estimator, estimator: two-gyro}
  - {at: 2h, command: select-gyros, gyros: [1, 2]}
checks:
  - {metric: lock_fraction, min: 0.8, max: 0.999}
  - {metric: locked_at_end, min: 1}
  - {metric: commands_refused, max: 0}
output:
  recording: true
  counts: false
  telemetry_every: 1 cycle
  checkpoints: []
  beside: {}
resume: []
