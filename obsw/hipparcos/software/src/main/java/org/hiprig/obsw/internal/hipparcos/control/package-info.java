/** Keeps the estimated attitude inside its band. */
@NullMarked
package org.hiprig.obsw.internal.hipparcos.control;

import org.jspecify.annotations.NullMarked;
