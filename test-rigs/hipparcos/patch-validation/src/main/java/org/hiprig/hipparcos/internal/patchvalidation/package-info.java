/** The stages of a validation that only a patch goes through. */
@NullMarked
package org.hiprig.hipparcos.internal.patchvalidation;

import org.jspecify.annotations.NullMarked;
