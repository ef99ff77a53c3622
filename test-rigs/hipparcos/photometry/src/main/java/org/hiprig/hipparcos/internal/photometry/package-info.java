/** Finds and times transits in the star mapper's raw counts. Both the ground and the drivers use it; it knows nothing of the sky. */
@NullMarked
package org.hiprig.hipparcos.internal.photometry;

import org.jspecify.annotations.NullMarked;
