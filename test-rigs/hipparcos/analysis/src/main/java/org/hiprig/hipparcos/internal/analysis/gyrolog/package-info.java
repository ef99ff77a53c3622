/** Rebuilds the motion about z from a user's log of gyro readings and on-times. */
@NullMarked
package org.hiprig.hipparcos.internal.analysis.gyrolog;

import org.jspecify.annotations.NullMarked;
