format: 1
description: Brings the two-gyro filter through perigee with no help from the ground. It learns the Earth's torques from the gyros and the stars, steers z through the blind arc, and then searches for the stars.
spare_memory_bytes: 49152
code:
  estimator:
    - perigee-survival/PerigeeSurvival.java
    - perigee-survival/Motion.java
    - perigee-survival/Torques.java
    - perigee-survival/PairSearch.java
    - perigee-survival/StarTally.java
  controller: perigee-survival/SpinTrim.java
suite: unsure
