/** A cycle of Hipparcos as observers see it: truth, packets, channels and events. */
@NullMarked
package org.hiprig.hipparcos.internal.cycle;

import org.jspecify.annotations.NullMarked;
