/** The cases and requirements by which a change is judged. */
@NullMarked
package org.hiprig.validation.internal.suite;

import org.jspecify.annotations.NullMarked;
