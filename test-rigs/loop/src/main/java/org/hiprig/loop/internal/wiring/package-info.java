/** Connects the flight software to its devices and to the ground. */
@NullMarked
package org.hiprig.loop.internal.wiring;

import org.jspecify.annotations.NullMarked;
