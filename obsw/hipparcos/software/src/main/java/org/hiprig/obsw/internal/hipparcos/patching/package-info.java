/** The slots in which a patch's code runs. */
@NullMarked
package org.hiprig.obsw.internal.hipparcos.patching;

import org.jspecify.annotations.NullMarked;
