/** A user's flight software as a vehicle meets it, and what is known of its coverage. */
@NullMarked
package org.hiprig.vehicle.internal.software;

import org.jspecify.annotations.NullMarked;
