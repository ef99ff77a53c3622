/** The cases, measures and requirements by which a patch is judged. */
@NullMarked
package org.hiprig.proof.internal.suite;

import org.jspecify.annotations.NullMarked;
