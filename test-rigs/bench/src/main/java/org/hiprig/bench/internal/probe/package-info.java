/** Looks at one sensor on its own: its frames and its noise. */
@NullMarked
package org.hiprig.bench.internal.probe;

import org.jspecify.annotations.NullMarked;
