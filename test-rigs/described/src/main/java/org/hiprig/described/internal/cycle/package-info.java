/** The channels of a described spacecraft's cycle, and the events that they show. */
@NullMarked
package org.hiprig.described.internal.cycle;

import org.jspecify.annotations.NullMarked;
