/** A vehicle's part of the console. */
@NullMarked
package org.hiprig.vehicle.internal.console;

import org.jspecify.annotations.NullMarked;
