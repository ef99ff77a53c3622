format: 1
description: Hands control from the three-gyro filter to the two-gyro filter, and lets the z gyro go.
estimator: two-gyro
gyros: [1, 2]
# While the z gyro is sound this patch is a loss, and the standard suite says so.
suite: failing-z-gyro
