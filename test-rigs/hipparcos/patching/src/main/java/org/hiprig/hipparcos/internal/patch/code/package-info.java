/** Compiles and loads a patch's code, and watches it run. */
@NullMarked
package org.hiprig.hipparcos.internal.patch.code;

import org.jspecify.annotations.NullMarked;
