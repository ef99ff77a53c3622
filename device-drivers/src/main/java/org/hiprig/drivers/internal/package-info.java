/** Turns what devices send into the inputs of a cycle. */
@NullMarked
package org.hiprig.drivers.internal;

import org.jspecify.annotations.NullMarked;
