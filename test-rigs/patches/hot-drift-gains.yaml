format: 1
description: The mistake of 1992, which validation must refuse. The extended set's drift gains are 100 times too high.
gains:
  extended: hot-drift-gains.csv
