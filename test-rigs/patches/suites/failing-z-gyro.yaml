# For a patch that gives up the z gyro. But for the first case, that gyro is too noisy to hold lock with.
format: 1
runs: 30
# Without that gyro psi is steered from a model of the torques, and strays about an arcminute further.
margins: {pointing_arcmin: 3}
cases:
  - name: apogee-sound-gyro
    scenario: {extends: three-gyro-apogee, duration: 2h, checks: []}
  - name: apogee
    scenario:
      extends: three-gyro-apogee
      duration: 2h
      timeline: [&noise {at: 0s, fault: gyro-noise, unit: 5, noise_arcsec_s: 1.2}]
      checks: []
  - name: initialisation
    scenario:
      extends: three-gyro-apogee
      duration: 40m
      onboard:
        start_error: {angles_arcsec: [14, -12, 10], scan_rate_arcsec_s: 0.1}
      timeline: [*noise]
      checks: []
  - name: occultation
    scenario:
      extends: occultation-firing
      onboard: {estimator: three-gyro, monitor: none}
      ground: {recovery: true}
      timeline: [*noise]
      checks: []
  - name: perigee
    # Correcting the spin afterwards takes gas, which is the price of flying without that gyro.
    margins: {gas_percent: 15}
    scenario:
      extends: perigee-recovery
      duration: 2h30m
      orbit: {true_anomaly_deg: 225}
      onboard: {estimator: three-gyro}
      timeline: [*noise, {at: perigee-40m, command: inhibit-z-thrusters}]
      checks: []
  - name: gyro-fault
    scenario:
      extends: three-gyro-apogee
      duration: 45m
      timeline: [{at: 20m, fault: gyro-fail, unit: 5}]
      checks: []
