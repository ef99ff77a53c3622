/** The closed loop. */
@NullMarked
package org.hiprig.loop.internal;

import org.jspecify.annotations.NullMarked;
