/** The surroundings of a described spacecraft, and the torques that they put on it. */
@NullMarked
package org.hiprig.described.internal.world;

import org.jspecify.annotations.NullMarked;
