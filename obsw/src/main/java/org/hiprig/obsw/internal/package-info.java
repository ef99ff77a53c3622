/** The executive and what crosses its boundary in a cycle. Nothing here reads a clock or allocates in a cycle. */
@NullMarked
package org.hiprig.obsw.internal;

import org.jspecify.annotations.NullMarked;
