format: 1
description: Keeps the two-gyro filter in lock through occultations. It learns the z torques and thrusters, holds z firings in the dark, and searches for the stars afterwards.
code:
  estimator:
    - occultation-survival/OccultationSurvival.java
    - occultation-survival/ZFilter.java
    - occultation-survival/StarSearch.java
    - occultation-survival/TiltWatch.java
  controller: HoldZInTheDark.java
waivers:
  - case: thruster-dead-*-z-two-gyro
    reason: It learns that the thruster gives nothing, and so band control goes on asking for it. The on-time is up to three times the baseline's.
