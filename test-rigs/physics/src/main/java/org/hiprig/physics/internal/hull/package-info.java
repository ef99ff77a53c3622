/** The outside of a spacecraft, and the torques of light and air on it. */
@NullMarked
package org.hiprig.physics.internal.hull;

import org.jspecify.annotations.NullMarked;
