/** What a vehicle gives a validation. */
@NullMarked
package org.hiprig.vehicle.internal.judging;

import org.jspecify.annotations.NullMarked;
