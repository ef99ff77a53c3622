/** Looks at one sensor on its own: its frames and its noise. */
@NullMarked
package org.hiprig.probe.internal;

import org.jspecify.annotations.NullMarked;
