/** The one interface through which the bench knows a spacecraft. */
@NullMarked
package org.hiprig.vehicle.internal;

import org.jspecify.annotations.NullMarked;
