format: 1
runs: 40
cases:
  - name: apogee
    scenario: {extends: three-gyro-apogee, duration: 2h, checks: []}
  - name: apogee-two-gyro
    shadow: true
    scenario: {extends: two-gyro-apogee, duration: 2h, checks: []}
  - name: initialisation
    # A state as the ground gave it in 1992: inside the extended gate, and outside the narrow.
    scenario:
      extends: two-gyro-apogee
      duration: 40m
      onboard:
        start_error: {angles_arcsec: [14, -12, 10], scan_rate_arcsec_s: 0.1}
      checks: []
  - name: occultation
    # Lock comes and goes here, and the time that the filter takes to settle again scatters the accuracy.
    margins: &unsettled {accuracy_arcsec: 0.25, lock_percent: 5}
    scenario: {extends: occultation-firing, timeline: [], onboard: {monitor: none}, ground: {recovery: true}, checks: []}
  - name: perigee
    margins: *unsettled
    scenario:
      extends: perigee-recovery
      duration: 2h30m
      orbit: {true_anomaly_deg: 225}
      checks: []
  - name: perigee-three-gyro
    # After an hour without stars it is a toss-up whether the filter still has them; any change at all can tip a seed.
    margins: {accuracy_arcsec: 0.25, lock_percent: 8, recovery_s: 300}
    scenario: {duration: 2h30m, orbit: {node_deg: 150, true_anomaly_deg: 225}, ground: {recovery: true}}
  - name: gyro-fault
    scenario:
      extends: three-gyro-apogee
      duration: 45m
      timeline: [{at: 20m, fault: gyro-fail, unit: 5}]
      checks: []
