/** The spin axis from Sun and Earth sensors, as it was found for SIRIO. */
@NullMarked
package org.hiprig.ground.internal.spin;

import org.jspecify.annotations.NullMarked;
