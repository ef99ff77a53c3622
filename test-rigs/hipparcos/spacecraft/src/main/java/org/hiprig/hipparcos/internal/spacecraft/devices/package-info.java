/** Emulated sensors and thrusters. A sensor reads truth, corrupts it and writes a sample. */
@NullMarked
package org.hiprig.hipparcos.internal.spacecraft.devices;

import org.jspecify.annotations.NullMarked;
