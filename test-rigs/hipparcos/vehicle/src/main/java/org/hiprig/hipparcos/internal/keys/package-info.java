/** The keys, faults, timeline and metrics that Hipparcos adds to a scenario. */
@NullMarked
package org.hiprig.hipparcos.internal.keys;

import org.jspecify.annotations.NullMarked;
