# The cases through which every patch flies. docs/validation.md explains the keys.
format: 1
first_runs: 3
runs: 96
search_tries: 240

requirements:
  POINT-1: {text: Each axis stays inside the control band., measure: pointing_arcmin, max: 10}
  POINT-2: {text: 'The attitude stays near the band at all times, also in the dark.', measure: largest_angle_arcmin, max: 25}
  # Now and then the ground takes hours to recover a lock, whatever the software. Hence the shares.
  POINT-3: {text: The attitude is back near the band 90 minutes after perigee., measure: pointing_arcmin, max: 20, in_percent: 95}
  RATE-1: {text: The scan rate stays within 2 % of nominal., measure: spin_arcsec_s, max: 3.375}
  SPIN-1: {text: The on-time limit ends the spin-up that a runaway z gyro causes., measure: spin_arcsec_s, max: 290}
  SPIN-2: {text: A runaway z gyro that is left standing adds no more than that in each orbit., measure: spin_arcsec_s, max: 580}
  SPIN-3: {text: No perigee changes the spin by more than the ground can find., measure: spin_arcsec_s, max: 110}
  TUMBLE-1: {text: A valve that sticks for four seconds does not set the spacecraft tumbling., measure: tumble_arcsec_s, max: 60}
  GAS-1: {text: Control around apogee is frugal., measure: gas_rtc_per_h, max: 250}
  GAS-2: {text: A day with its perigees is frugal., measure: gas_rtc_per_h, max: 400}
  KNOW-1: {text: The attitude is known to an arcsecond., measure: accuracy_arcsec, max: 1}
  KNOW-2: {text: Lock holds while nothing is wrong., measure: lock_percent, max: 1}
  KNOW-3: {text: Without gyros the attitude is known to five arcseconds., measure: accuracy_arcsec, max: 5}
  RECOVER-1: {text: The ground brings a lost filter back within 40 minutes of observing., measure: recovery_s, max: 2400, in_percent: 90}
  RECOVER-2: {text: A day is spent mostly in lock., measure: lock_percent, max: 25, in_percent: 95}

# Past the wraps of 16-bit cycles, at 10 and 19 h, and of 32-bit milliseconds, at 25 and 50 days.
long_flight:
  name: sixty-days
  margins: {accuracy_arcsec: 0.25, lock_percent: 4, recovery_s: 900, gas_percent: 15, spin_arcsec_s: 30, pointing_arcmin: 1, tumble_arcsec_s: 2}
  requirements: [POINT-3, SPIN-3, GAS-2, RECOVER-2]
  scenario:
    world: realistic
    duration: 60d
    devices: {star_tracker: {fitted: false}}
    ground: {recovery: true}
    timeline:
      - {at: 52d, command: set-estimator, estimator: two-gyro}

cases:
  # Nothing is wrong.
  - name: apogee
    first_runs: 12
    requirements: &nominal [POINT-1, POINT-2, RATE-1, GAS-1, KNOW-1, KNOW-2]
    scenario: {extends: three-gyro-apogee, duration: 2h, checks: []}
  - name: apogee-two-gyro
    first_runs: 12
    shadow: true
    requirements: *nominal
    scenario: {extends: two-gyro-apogee, duration: 2h, checks: []}
  - name: realistic-$filter
    each: {filter: [three-gyro, two-gyro]}
    first_runs: 6
    requirements: *nominal
    scenario: {extends: $filter-apogee, world: realistic, duration: 2h, checks: []}
  - name: harsh-$filter
    each: {filter: [three-gyro, two-gyro]}
    scatter: true
    first_runs: 6
    requirements: [POINT-1, POINT-2, RATE-1, GAS-1]
    scenario: {extends: $filter-apogee, world: harsh, duration: 2h, checks: []}
  - name: gyros-$pair-$z
    each:
      pair: {'12': [1, 2], '13': [1, 3], '23': [2, 3], '123': [1, 2, 3]}
      z: {'4': [4], '5': [5], '45': [4, 5]}
    scatter: true
    requirements: &calm [POINT-1, RATE-1, KNOW-2]
    scenario: {extends: three-gyro-apogee, duration: 30m, onboard: {gyros: [$pair, $z]}, checks: []}
  - name: gyros-$pair-two-gyro
    each:
      pair: {'12': [1, 2], '13': [1, 3], '23': [2, 3], '123': [1, 2, 3]}
    scatter: true
    requirements: *calm
    scenario: {extends: two-gyro-apogee, duration: 30m, onboard: {gyros: $pair}, checks: []}
  - name: monitor-$filter
    each: {filter: [two-gyro, gyroless]}
    scatter: true
    requirements: *calm
    scenario:
      extends: three-gyro-apogee
      duration: 1h
      onboard: {monitor: $filter}
      timeline: [{at: 30m, command: set-estimator, estimator: $filter}]
      checks: []
  - name: gyroless-mapper
    scatter: true
    first_runs: 6
    requirements: [POINT-1, KNOW-3]
    scenario: {extends: zero-gyro, duration: 1h, checks: []}
  - name: gyroless-$sensor
    each: {sensor: [tracker, instrument]}
    first_runs: 6
    requirements: [KNOW-3]
    scenario: {extends: gyroless-$sensor, duration: 40m, checks: []}
  - name: gyroless-harsh
    scatter: true
    requirements: [POINT-1]
    scenario: {extends: three-gyro-apogee, world: harsh, duration: 1h, onboard: {estimator: gyroless}, checks: []}
  - name: gyroless-realistic
    scatter: true
    first_runs: 6
    requirements: [POINT-1, KNOW-3]
    scenario: {extends: three-gyro-apogee, world: realistic, duration: 1h, onboard: {estimator: gyroless}, checks: []}

  # Starts, the dark, and perigee. Lock comes and goes here, which scatters every measure.
  - name: initialisation
    # A state as the ground gave it in 1992: inside the extended gate, and outside the narrow.
    first_runs: 12
    scenario:
      extends: two-gyro-apogee
      duration: 40m
      onboard: &rough {start_error: {angles_arcsec: [14, -12, 10], scan_rate_arcsec_s: 0.1}}
      checks: []
  - name: initialisation-three-gyro
    first_runs: 6
    scenario: {extends: three-gyro-apogee, duration: 40m, onboard: *rough, checks: []}
  - name: ground-restart-$filter
    each: {filter: [three-gyro, two-gyro]}
    scatter: true
    margins: &unsettled {accuracy_arcsec: 0.25, lock_percent: 5}
    requirements: [RECOVER-1]
    scenario:
      extends: $filter-apogee
      duration: 1h
      ground: {recovery: true}
      timeline: [{at: 10m, command: set-state, filter: $filter, phi_arcsec: 200, theta_arcsec: -150, psi_arcsec: 400}]
      checks: []
  - name: occultation
    first_runs: 12
    scatter: true
    margins: *unsettled
    requirements: [RECOVER-1]
    scenario: {extends: occultation-firing, timeline: [], onboard: {monitor: none}, ground: {recovery: true}, checks: []}
  - name: occultation-unaided
    first_runs: 12
    scatter: true
    margins: *unsettled
    scenario: {extends: occultation-firing, world: realistic, onboard: {monitor: none}, checks: []}
  - name: occultation-harsh
    scatter: true
    margins: *unsettled
    scenario: {extends: occultation-firing, world: harsh, timeline: [], onboard: {monitor: none}, ground: {recovery: true}, checks: []}
  - name: occultation-three-gyro
    scatter: true
    requirements: [POINT-1, POINT-2, RATE-1]
    scenario: {extends: occultation-firing, timeline: [], onboard: {estimator: three-gyro, monitor: none}, checks: []}
  - name: eclipse-$filter
    each: {filter: [three-gyro, two-gyro]}
    scatter: true
    margins: *unsettled
    scenario:
      epoch: 1992-03-20T00:00:00Z
      duration: 90m
      orbit: {node_deg: 0, perigee_argument_deg: 0, true_anomaly_deg: 173}      # apogee lies in the Earth's shadow
      onboard: {estimator: $filter}
      ground: {recovery: true}
  - name: perigee
    first_runs: 12
    scatter: true
    margins: *unsettled
    requirements: [SPIN-3, RECOVER-1]
    scenario: {extends: perigee-recovery, duration: 3h10m, orbit: {true_anomaly_deg: 225}, checks: []}
  - name: perigee-realistic
    first_runs: 6
    scatter: true
    margins: *unsettled
    requirements: [SPIN-3, RECOVER-1]
    scenario: {extends: perigee-recovery, world: realistic, duration: 2h30m, orbit: {node_deg: 60, true_anomaly_deg: 225}, timeline: [], checks: []}
  - name: perigee-harsh
    scatter: true
    margins: *unsettled
    requirements: [SPIN-3]
    scenario: {extends: perigee-recovery, world: harsh, duration: 2h30m, orbit: {true_anomaly_deg: 235}, checks: []}
  - name: perigee-three-gyro
    # After an hour without stars it is a toss-up whether the filter still has them; any change at all can tip a seed.
    first_runs: 12
    scatter: true
    margins: {accuracy_arcsec: 0.25, lock_percent: 8, recovery_s: 300}
    requirements: [POINT-2, RECOVER-1]
    scenario: {duration: 2h30m, orbit: {node_deg: 150, true_anomaly_deg: 225}, ground: {recovery: true}}
  - name: perigee-tracker
    scatter: true
    margins: *unsettled
    scenario: {extends: perigee-tracker, duration: 2h30m, orbit: {true_anomaly_deg: 225}, checks: []}
  - name: uplink-$filter
    each: {filter: [three-gyro, two-gyro]}
    uplink_at: 20m
    scatter: true
    requirements: *calm
    scenario: {extends: $filter-apogee, duration: 1h, timeline: [{at: 35m, fault: mapper-blind, for: 1m}], checks: []}
  - name: rollback-$filter
    each: {filter: [three-gyro, two-gyro]}
    scatter: true
    requirements: *calm
    scenario: {extends: $filter-apogee, duration: 1h, checks: []}
    under_patch: {timeline: [{at: 25m, command: roll-back-patch}]}

  # Thrusters.
  - name: thruster-stuck-$unit-$filter
    each: &thrusters
      unit: {plus-x: +x, minus-x: -x, plus-y: +y, minus-y: -y, plus-z: +z, minus-z: -z}
      filter: [three-gyro, two-gyro]
    scatter: true
    margins: &faulty {accuracy_arcsec: 0.5, lock_percent: 15, recovery_s: 400, gas_percent: 25, spin_arcsec_s: 3, pointing_arcmin: 2, tumble_arcsec_s: 3}
    requirements: [TUMBLE-1]
    scenario: {extends: $filter-apogee, duration: 35m, timeline: [{at: 12m, fault: thruster-stuck, unit: $unit, for: 4s}], checks: []}
  - name: thruster-$state-$unit-$filter
    each: {<<: *thrusters, state: {weak: 0.5, dead: 0}}
    scatter: true
    margins: *faulty
    scenario: {extends: $filter-apogee, duration: 45m, timeline: [{at: 0s, fault: thruster-weak, unit: $unit, thrust_fraction: $state}], checks: []}

  # Sensors and links.
  - name: gyro-fault
    # The last firing passes the on-time limit by chance, and is worth up to this much spin. In 25 min that turns
    # the spacecraft by 125 arcmin, of the 5,400 that it runs away.
    margins: {spin_arcsec_s: 5, pointing_arcmin: 125}
    first_runs: 6
    requirements: [SPIN-1]
    scenario: {extends: three-gyro-apogee, duration: 45m, timeline: [{at: 20m, fault: gyro-fail, unit: 5}], checks: []}
  - name: gyro-fault-reversed
    scatter: true
    margins: *faulty
    requirements: [SPIN-1]
    scenario: {extends: three-gyro-apogee, duration: 30m, timeline: [{at: 12m, fault: gyro-drift, unit: 5, drift_arcsec_s: 400}], checks: []}
  - name: $fault-$unit-three-gyro
    each:
      fault: &gyro-faults [gyro-fail, gyro-noise, gyro-drift, gyro-stuck, gyro-offset, gyro-saturated, gyro-late, gyro-wild]
      unit: [1, 5]
    scatter: true
    margins: *faulty
    scenario: {extends: three-gyro-apogee, duration: 35m, timeline: [{at: 12m, fault: $fault, unit: $unit, for: 5m}], checks: []}
  - name: $fault-2-two-gyro
    each: {fault: *gyro-faults}
    scatter: true
    margins: *faulty
    scenario: {extends: two-gyro-apogee, duration: 35m, timeline: [{at: 12m, fault: $fault, unit: 2, for: 5m}], checks: []}
  - name: $fault-$filter
    each:
      fault: [mapper-blind, mapper-stuck, mapper-offset, mapper-saturated, mapper-late, mapper-wild,
        link-drop, link-corrupt, link-duplicate, link-reorder, link-delay, link-unplug]
      filter: [three-gyro, two-gyro]
    scatter: true
    margins: *faulty
    scenario: {extends: $filter-apogee, duration: 35m, timeline: [{at: 12m, fault: $fault, for: 5m}], checks: []}
  - name: $fault-gyroless
    each: {fault: [tracker-blind, tracker-stuck, tracker-offset, tracker-saturated, tracker-late, tracker-wild]}
    scatter: true
    margins: *faulty
    scenario: {extends: three-gyro-apogee, duration: 35m, onboard: {estimator: gyroless}, timeline: [{at: 12m, fault: $fault, for: 5m}], checks: []}

  # Faults that nobody mends for over an orbit.
  - name: standing-runaway
    scatter: true
    margins: *faulty
    requirements: [SPIN-2]
    scenario: {duration: 1.2 orbits, timeline: [{at: 20m, fault: gyro-fail, unit: 5}]}
  - name: standing-$what
    each:
      what:
        weak-thruster: {at: 0s, fault: thruster-weak, unit: -z}
        blind-mapper: {at: 20m, fault: mapper-blind}
        noisy-gyro: {at: 20m, fault: gyro-noise, unit: 1, noise_arcsec_s: 0.1}
    scatter: true
    margins: *faulty
    scenario: {duration: 1.2 orbits, timeline: [$what]}

  # Each telecommand, and then the fault that makes it matter. hiprig derives these from its dictionary.
