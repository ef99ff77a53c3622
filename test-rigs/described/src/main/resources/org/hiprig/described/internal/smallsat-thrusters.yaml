format: 1
description: A 100 kg satellite with twelve cold-gas thrusters and no wheel detumbles, faces the Sun, and then turns to the Earth.
epoch: 2026-03-01T00:00:00Z
duration: 2 orbits
orbit: {perigee_km: 550, apogee_km: 600, inclination_deg: 51.6}
vehicle:
  cycle_hz: 2
  inertia_kg_m2: [[11, 0.2, 0], [0.2, 9, -0.1], [0, -0.1, 8]]
  centre_of_mass_m: [0.01, -0.01, 0.02]
  hull:
    box_m: [0.6, 0.6, 0.8]
    plates:                       # two solar panels, which shade the body and are shaded by it
      - {centre_m: [0, 0.75, -0.3], normal: -z, along: +y, size_m: [0.8, 0.55], specular: 0.1, diffuse: 0.05}
      - {centre_m: [0, -0.75, -0.3], normal: -z, along: +y, size_m: [0.8, 0.55], specular: 0.1, diffuse: 0.05}
  dipole_a_m2: [0.1, 0.05, -0.2]
  propellant_kg: 1
  initial: {quaternion_xyzw: [0, 0, 0, 1], rate_deg_s: [2, -1, 2]}
  targets:
    - {at: 5m, axis: -z, toward: sun}
    - {at: 1 orbit, axis: +z, toward: nadir, second_axis: +x, second_toward: velocity}
  units:
    imu: {kind: gyro, arw_deg_sqrt_h: 0.05, bias_deg_h: 2, bias_instability_deg_h: 0.1, scale_error_ppm: 200}
    st1: {kind: star-tracker, mounting_xyzw: [0, 0.866, 0, 0.5], white_arcsec: [3, 3, 20], delay_s: 0.2}
    st2: {kind: star-tracker, mounting_xyzw: [0, -0.866, 0, 0.5], white_arcsec: [3, 3, 20], delay_s: 0.2}
    mag: {kind: magnetometer, noise_nt: 20, bias_nt: 100}
    sun: {kind: sun-sensor, mounting_xyzw: [1, 0, 0, 0], half_angle_deg: 60, noise_deg: 0.05}
    t1: &jet {kind: thruster, position_m: [0, 0.3, -0.4], direction: +z, thrust_n: 0.1, min_on_time_s: 0.02, isp_s: 65}
    t2: {<<: *jet, position_m: [0, -0.3, -0.4], direction: +z}
    t3: {<<: *jet, position_m: [0.3, 0, -0.4], direction: +z}
    t4: {<<: *jet, position_m: [-0.3, 0, -0.4], direction: +z}
    t5: {<<: *jet, position_m: [0, 0.3, 0.4], direction: -z}
    t6: {<<: *jet, position_m: [0, -0.3, 0.4], direction: -z}
    t7: {<<: *jet, position_m: [0.3, 0, 0.4], direction: -z}
    t8: {<<: *jet, position_m: [-0.3, 0, 0.4], direction: -z}
    t9: {<<: *jet, position_m: [0.3, 0.3, 0], direction: -x}
    t10: {<<: *jet, position_m: [-0.3, -0.3, 0], direction: +x}
    t11: {<<: *jet, position_m: [0.3, -0.3, 0], direction: -x}
    t12: {<<: *jet, position_m: [-0.3, 0.3, 0], direction: +x}
checks:
  - {metric: detumble_s, max: 900}
  - {metric: pointing_max_deg, from: 15m, to: 1 orbit, max: 1}
  - {metric: pointing_p95_deg, from: 1.1 orbits, max: 0.3}
  - {metric: propellant_kg, max: 0.1}
