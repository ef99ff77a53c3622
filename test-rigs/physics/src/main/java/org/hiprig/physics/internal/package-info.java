/** The rigid body and the random streams of any simulated spacecraft, in SI units. */
@NullMarked
package org.hiprig.physics.internal;

import org.jspecify.annotations.NullMarked;
