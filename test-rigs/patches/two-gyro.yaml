format: 1
description: Hands control from the three-gyro filter to the two-gyro filter, and lets the z gyro go.
estimator: two-gyro
gyros: [1, 2]
suite: failing-z-gyro
waivers:
  - case: [perigee-three-gyro, occultation-three-gyro, eclipse-three-gyro, initialisation-three-gyro, realistic-three-gyro,
      ground-restart-three-gyro, thruster-*-z-three-gyro, thruster-dead-*-three-gyro,
      mapper-*-three-gyro, link-unplug-three-gyro, gyro-*-1-three-gyro,
      harsh-three-gyro, command-set-torque-model-three-gyro, command-clear-stars-three-gyro, command-enable-z-thrusters-three-gyro,
      command-set-control-three-gyro, command-cancel-commands-three-gyro, command-set-alignment-three-gyro,
      standing-blind-mapper, standing-weak-thruster, standing-noisy-gyro, sixty-days]
    reason: While the z gyro is sound, flying without it is a loss. The patch is only for a spacecraft whose z gyro has failed.
  - case: [command-set-state-three-gyro, command-set-estimator-to-three-gyro-from-two-gyro]
    reason: These commands are for the three-gyro filter, which the patch stops.
  - case: ['*gyroless*']
    reason: The patch would take control from the gyroless filter, and is not for a spacecraft that flies on that.
  - case: [gyros-13-*, gyros-23-*, gyros-123-*]
    reason: It changes to gyros 1 and 2, whose drifts a filter that flew on others does not know.
  - search: [three-gyro, gyroless, gyros-134, gyros-235, gyros-12345]
    reason: As for those cases.
