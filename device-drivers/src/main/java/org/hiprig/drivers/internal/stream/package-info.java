/** Turns a stream of readings on a device's own clock into the inputs of a cycle. */
@NullMarked
package org.hiprig.drivers.internal.stream;

import org.jspecify.annotations.NullMarked;
