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
    measures: gas_percent
    reason: It learns that the thruster gives nothing, and so band control goes on asking for it. The on-time is up to three times the baseline's.
  - case: [perigee-realistic, perigee-tracker]
    measures: spin_arcsec_s
    reason: It withholds z firings in the dark, so where they are not inhibited the spin changes by 2 to 8 arcsec/s more through perigee.
  - case: [harsh-two-gyro, occultation-harsh, command-set-alignment-two-gyro]
    measures: accuracy_arcsec
    reason: Its filter takes each star to be good to under an arcsecond. With a poor catalogue its knowledge is 0.5 to 0.7 arcsec rms worse, and with a misaligned star mapper 1.6.
  - case: [perigee-three-gyro, standing-weak-thruster, standing-blind-mapper, standing-noisy-gyro, sixty-days]
    measures: largest_angle_arcmin
    reason: &dark In the dark it lets psi go to 20 arcmin on purpose, which is about 11 arcmin further than band control does.
  - search: '*'
    measures: largest_angle_arcmin
    reason: *dark
  - search: [gyro-noise, gyro-wild]
    measures: gas_percent
    reason: While it withholds a z firing, band control goes on trimming x and y. With a very noisy gyro that takes up to six times the gas.
