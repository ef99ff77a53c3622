# Flights in which a patch that steers by its own estimate lacks an orbit, or must give up.
format: 1
first_runs: 3
runs: 96
margins: {accuracy_arcsec: 0.5, lock_percent: 15, recovery_s: 400, gas_percent: 25, spin_arcsec_s: 3, pointing_arcmin: 2, tumble_arcsec_s: 3}
cases:
  - name: no-orbit
    scenario: {extends: two-gyro-apogee, duration: 30m, ground: {uplink_orbit: false}, checks: []}
  - name: blind-long-after-perigee
    scatter: true
    scenario:
      extends: two-gyro-apogee
      duration: 5h
      orbit: {true_anomaly_deg: 250}
      ground: {recovery: true}
      timeline: [{at: 3m, fault: mapper-blind, for: 4h}]
      checks: []
  - name: no-stars-fit
    scatter: true
    scenario:
      extends: two-gyro-apogee
      duration: 2h
      timeline: [{at: 12m, fault: mapper-blind, for: 3m}, {at: 15m, fault: mapper-stuck, for: 20m}]
      checks: []
  - name: inhibit-lifted
    scatter: true
    scenario:
      extends: two-gyro-apogee
      duration: 40m
      orbit: {true_anomaly_deg: 125}
      timeline: [{at: 1m, command: inhibit-z-thrusters}, {at: 2m, command: enable-z-thrusters}]
      checks: []
