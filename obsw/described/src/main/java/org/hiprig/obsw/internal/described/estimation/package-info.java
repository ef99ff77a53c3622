/** Attitude, rate and gyro bias from whichever sensors are fitted. */
@NullMarked
package org.hiprig.obsw.internal.described.estimation;

import org.jspecify.annotations.NullMarked;
