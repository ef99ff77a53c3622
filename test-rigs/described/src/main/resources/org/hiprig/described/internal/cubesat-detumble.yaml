format: 1
description: A 3U cubesat with a magnetometer and three torquers is released at 8 deg/s, and brakes against the Earth's field.
epoch: 2026-03-01T00:00:00Z
duration: 2 orbits
orbit: {perigee_km: 500, apogee_km: 500, inclination_deg: 97.4}
vehicle:
  cycle_hz: 2
  inertia_kg_m2: [[0.042, 0, 0], [0, 0.041, 0], [0, 0, 0.007]]
  centre_of_mass_m: [0.002, -0.001, 0.008]
  hull: {box_m: [0.1, 0.1, 0.34]}
  dipole_a_m2: [0.002, 0, 0.004]
  initial: {quaternion_xyzw: [0, 0, 0, 1], rate_deg_s: [5, -4, 5]}
  units:
    # The torquers disturb the magnetometer, so the software pauses them for each reading.
    mag: {kind: magnetometer, noise_nt: 30, bias_nt: 200, torquer_field_nt_per_a_m2: 40000}
    mtx: {kind: torquer, axis: [1, 0, 0], max_dipole_a_m2: 0.2}
    mty: {kind: torquer, axis: [0, 1, 0], max_dipole_a_m2: 0.2}
    mtz: {kind: torquer, axis: [0, 0, 1], max_dipole_a_m2: 0.2}
checks:
  - {metric: detumble_s, max: 8000}
  - {metric: rate_final_deg_s, max: 0.5}
