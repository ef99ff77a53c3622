format: 1
description: Stores gyro increments and on-times on board, for a dump after the ground has been out of reach.
spy:
  every_cycles: 30
