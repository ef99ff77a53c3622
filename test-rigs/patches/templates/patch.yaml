format: 1
description: Say what it changes, and why.
# parameters:
#   z_on_time_limit_rtc: 1000
# gains:
#   narrow: my-gains.csv      # from 'hiprig gains design'
