format: 1
description: Keeps the two-gyro filter in lock through occultations. It learns the z torques and thrusters, holds z firings in the dark, and searches for the stars afterwards.
code:
  estimator:
    - occultation-survival/OccultationSurvival.java
    - occultation-survival/ZFilter.java
    - occultation-survival/StarSearch.java
    - occultation-survival/TiltWatch.java
  controller: HoldZInTheDark.java
