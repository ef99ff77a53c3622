format: 1
runs: 2
margins: {gas_percent: 5}
cases:
  - scenario: {name: short, duration: 5m}
  - name: two-gyro
    scenario: {extends: two-gyro-apogee, duration: 5m, checks: []}
    margins: {recovery_s: 300}
    shadow: true
