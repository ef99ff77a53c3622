/** Connects the flight software to its devices and to the ground. */
@NullMarked
package org.hiprig.hipparcos.internal.wiring;

import org.jspecify.annotations.NullMarked;
