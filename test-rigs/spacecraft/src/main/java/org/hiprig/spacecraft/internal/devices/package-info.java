/** Emulated sensors and thrusters. A sensor reads truth, corrupts it and writes a sample. */
@NullMarked
package org.hiprig.spacecraft.internal.devices;

import org.jspecify.annotations.NullMarked;
