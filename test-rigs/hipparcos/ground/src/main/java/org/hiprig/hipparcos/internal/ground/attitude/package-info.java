/** From transits and gyro readings to an attitude, with no help from the spacecraft's own estimate. Angles are arcsec. */
@NullMarked
package org.hiprig.hipparcos.internal.ground.attitude;

import org.jspecify.annotations.NullMarked;
