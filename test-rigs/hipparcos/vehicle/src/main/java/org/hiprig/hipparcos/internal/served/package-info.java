/** Hipparcos's devices, served to flight software elsewhere. */
@NullMarked
package org.hiprig.hipparcos.internal.served;

import org.jspecify.annotations.NullMarked;
