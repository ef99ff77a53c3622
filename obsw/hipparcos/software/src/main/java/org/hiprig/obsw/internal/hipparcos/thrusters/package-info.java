/** On-times, their sums and the z inhibit. */
@NullMarked
package org.hiprig.obsw.internal.hipparcos.thrusters;

import org.jspecify.annotations.NullMarked;
