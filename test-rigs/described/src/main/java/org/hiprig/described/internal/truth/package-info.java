/** A described spacecraft as it really is, and the attitudes that the ground wants of it. */
@NullMarked
package org.hiprig.described.internal.truth;

import org.jspecify.annotations.NullMarked;
