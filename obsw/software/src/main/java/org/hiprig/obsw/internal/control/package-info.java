/** Keeps the estimated attitude inside its band. */
@NullMarked
package org.hiprig.obsw.internal.control;

import org.jspecify.annotations.NullMarked;
