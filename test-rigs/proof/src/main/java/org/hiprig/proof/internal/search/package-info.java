/** The search for a scenario in which a patch does harm. */
@NullMarked
package org.hiprig.proof.internal.search;

import org.jspecify.annotations.NullMarked;
