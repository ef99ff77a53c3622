/** Vectors, matrices and rotations that are changed in place, so that a cycle allocates nothing. */
@NullMarked
package org.hiprig.obsw.internal.described.math;

import org.jspecify.annotations.NullMarked;
