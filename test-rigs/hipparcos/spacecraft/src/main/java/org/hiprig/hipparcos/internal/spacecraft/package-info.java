/** Hipparcos's truth: its body, the torques on it, and its emulated devices. SI units, radians and body axes, unless a name says otherwise. */
@NullMarked
package org.hiprig.hipparcos.internal.spacecraft;

import org.jspecify.annotations.NullMarked;
