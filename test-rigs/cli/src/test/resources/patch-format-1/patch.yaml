format: 1
name: every-key
description: A sample of each key of format 1.
parameters: {band_arcmin: 5}
gains: {narrow: [two-gyro-narrow, three-gyro-narrow], extended: two-gyro-extended}
estimator: two-gyro
gyros: [1, 2]
spy: {channels: [gyro-1, on-z], every_cycles: 10}
code: {estimator: Unchanged.java}
suite: failing-z-gyro
