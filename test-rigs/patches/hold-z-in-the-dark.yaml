format: 1
description: An example with code. It puts z firings off while no star can show what they did.
code:
  controller: HoldZInTheDark.java
