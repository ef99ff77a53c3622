/** The spin axis from Sun and Earth sensors, as it was found for SIRIO. */
@NullMarked
package org.hiprig.hipparcos.internal.ground.spin;

import org.jspecify.annotations.NullMarked;
