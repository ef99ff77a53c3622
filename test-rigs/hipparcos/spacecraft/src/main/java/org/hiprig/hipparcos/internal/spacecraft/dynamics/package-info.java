/** Hipparcos's hull, the torques on it, and its motion through a cycle. */
@NullMarked
package org.hiprig.hipparcos.internal.spacecraft.dynamics;

import org.jspecify.annotations.NullMarked;
