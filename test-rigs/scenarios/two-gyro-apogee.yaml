format: 1
description: With no z gyro, a torque model and the stars hold the attitude as well around apogee.
extends: three-gyro-apogee    # its orbit, its four hours and its checks
onboard:
  estimator: two-gyro
