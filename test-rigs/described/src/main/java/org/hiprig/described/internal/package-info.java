/** A spacecraft that a scenario describes. */
@NullMarked
package org.hiprig.described.internal;

import org.jspecify.annotations.NullMarked;
