/** One run of Hipparcos, flown or replayed. */
@NullMarked
package org.hiprig.hipparcos.internal.flight;

import org.jspecify.annotations.NullMarked;
