/** Hipparcos as a vehicle of the bench. Start at {@link org.hiprig.hipparcos.internal.Hipparcos}. */
@NullMarked
package org.hiprig.hipparcos.internal;

import org.jspecify.annotations.NullMarked;
