format: 1
description: An example with code. It puts z firings off while no star can show what they did.
code:
  controller: HoldZInTheDark.java
waivers:
  - search: [gyro-noise, gyro-wild]
    reason: While it withholds a z firing, band control goes on trimming x and y. With a very noisy gyro that takes up to six times the gas.
