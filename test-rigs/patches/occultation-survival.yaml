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
  - case: [perigee-realistic, perigee-tracker]
    reason: It withholds z firings in the dark, so where they are not inhibited the spin changes by 2 to 8 arcsec/s more through perigee.
  - case: thruster-stuck-*-x-two-gyro
    reason: After a stuck valve about x, its knowledge over the next 20 min is about 0.5 arcsec rms worse.
  - search: [gyro-noise, gyro-wild]
    reason: While it withholds a z firing, band control goes on trimming x and y. With a very noisy gyro that takes up to six times the gas.
