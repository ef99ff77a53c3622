/** The search for a scenario in which a patch does harm. */
@NullMarked
package org.hiprig.validation.internal.search;

import org.jspecify.annotations.NullMarked;
