format: 1
description: An example with code. It puts z firings off while no star can show what they did.
code:
  controller: HoldZInTheDark.java
waivers:
  - case: [perigee-three-gyro, standing-weak-thruster, standing-blind-mapper, standing-noisy-gyro, sixty-days]
    measures: largest_angle_arcmin
    reason: &dark In the dark it lets psi go to 20 arcmin on purpose, which is about 11 arcmin further than band control does.
  - search: '*'
    measures: largest_angle_arcmin
    reason: *dark
  - search: [gyro-noise, gyro-wild]
    measures: gas_percent
    reason: While it withholds a z firing, band control goes on trimming x and y. With a very noisy gyro that takes up to six times the gas.
