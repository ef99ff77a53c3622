/** The kinds of unit. Each kind's file declares its keys, channels, faults and model. */
@NullMarked
package org.hiprig.described.internal.units;

import org.jspecify.annotations.NullMarked;
