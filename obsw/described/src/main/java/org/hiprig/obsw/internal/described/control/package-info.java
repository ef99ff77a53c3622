/** Detumbling, pointing and unloading, with whichever actuators are fitted. */
@NullMarked
package org.hiprig.obsw.internal.described.control;

import org.jspecify.annotations.NullMarked;
