/** Looks at one sensor on its own: its frames and its noise. */
@NullMarked
package org.hiprig.desk.internal.probe;

import org.jspecify.annotations.NullMarked;
