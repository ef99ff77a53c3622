/** Links a patch's code, checks it against the rules, and measures its coverage. */
@NullMarked
package org.hiprig.hipparcos.internal.patch.linking;

import org.jspecify.annotations.NullMarked;
