/** The store that keeps gyro and thruster values while the ground is out of reach. */
@NullMarked
package org.hiprig.obsw.internal.hipparcos.spy;

import org.jspecify.annotations.NullMarked;
