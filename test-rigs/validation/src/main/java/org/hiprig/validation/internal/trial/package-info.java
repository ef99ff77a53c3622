/** Flying baseline and patch side by side, and telling where they differ. */
@NullMarked
package org.hiprig.validation.internal.trial;

import org.jspecify.annotations.NullMarked;
