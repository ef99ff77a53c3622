/** The rigid body and the torques on it. */
@NullMarked
package org.hiprig.spacecraft.internal.dynamics;

import org.jspecify.annotations.NullMarked;
