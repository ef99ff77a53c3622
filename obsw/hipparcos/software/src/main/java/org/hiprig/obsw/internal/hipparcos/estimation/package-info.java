/** The fixed-gain filters and what feeds them. Angles are radians, times seconds. */
@NullMarked
package org.hiprig.obsw.internal.hipparcos.estimation;

import org.jspecify.annotations.NullMarked;
