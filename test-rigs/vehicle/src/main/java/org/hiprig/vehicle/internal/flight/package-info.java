/** A run as the loop drives it, and as observers see it. */
@NullMarked
package org.hiprig.vehicle.internal.flight;

import org.jspecify.annotations.NullMarked;
