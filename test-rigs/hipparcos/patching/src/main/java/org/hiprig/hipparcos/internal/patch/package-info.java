/** Patch files, and the telecommands that carry them. */
@NullMarked
package org.hiprig.hipparcos.internal.patch;

import org.jspecify.annotations.NullMarked;
