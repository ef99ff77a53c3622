format: 1
description: A 12U cubesat with four wheels and three torquers stops its tumble, and holds its +z face toward the Earth.
epoch: 2026-03-01T00:00:00Z
duration: 4 orbits
orbit: {perigee_km: 500, apogee_km: 500, inclination_deg: 97.4}
vehicle:
  cycle_hz: 2
  inertia_kg_m2: [[0.21, 0, 0], [0, 0.23, 0], [0, 0, 0.12]]
  centre_of_mass_m: [0.005, -0.003, 0.01]
  hull: {box_m: [0.23, 0.23, 0.34]}
  dipole_a_m2: [0.01, 0, 0.02]
  initial: {rate_deg_s: [1, -1, 1.5]}
  targets:
    - {at: 0, axis: +z, toward: nadir, second_axis: +x, second_toward: velocity}
  units:
    imu: {kind: gyro, arw_deg_sqrt_h: 0.15, bias_deg_h: 10, bias_instability_deg_h: 0.5, scale_error_ppm: 500, range_deg_s: 400}
    # Half a turn about x makes the tracker look along -z, away from the Earth.
    st: {kind: star-tracker, mounting_xyzw: [1, 0, 0, 0], white_arcsec: [6, 6, 40]}
    mag: {kind: magnetometer, noise_nt: 50, bias_nt: 100}
    sun: {kind: sun-sensor, mounting_xyzw: [1, 0, 0, 0], half_angle_deg: 60, noise_deg: 0.1}
    pd: {kind: photodiode, normal: [0, 1, 0], noise: 0.01}
    gps: {kind: gnss, noise_m: 5, noise_m_s: 0.05}
    # Any three wheels of this pyramid can turn the body about every axis. They share the figures of the first.
    rw1: &wheel {kind: wheel, axis: [1, 1, 1], max_torque_n_m: 0.004, max_momentum_n_m_s: 0.03,
                 inertia_kg_m2: 4.8e-5, dry_friction_n_m: 2.0e-5, viscous_friction_n_m_s: 1.0e-7}
    rw2: {<<: *wheel, axis: [-1, 1, 1]}
    rw3: {<<: *wheel, axis: [-1, -1, 1]}
    rw4: {<<: *wheel, axis: [1, -1, 1]}
    mtx: {kind: torquer, axis: [1, 0, 0], max_dipole_a_m2: 0.6}
    mty: {kind: torquer, axis: [0, 1, 0], max_dipole_a_m2: 0.6}
    mtz: {kind: torquer, axis: [0, 0, 1], max_dipole_a_m2: 0.6}
checks:
  - {metric: detumble_s, max: 17000}
  - {metric: pointing_tracked_p95_deg, from: 3 orbits, max: 0.1}
  - {metric: pointing_max_deg, from: 3 orbits, max: 1}
