/** The parts that only earlier model revisions fly, and the choice among them. Checkpoints need every bit of these, so never change one. */
@NullMarked
package org.hiprig.hipparcos.internal.oldrevisions;

import org.jspecify.annotations.NullMarked;
