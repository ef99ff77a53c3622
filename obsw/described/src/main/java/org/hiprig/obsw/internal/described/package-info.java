/** What flight software for a described spacecraft is told, reads and writes, in SI units and radians. */
@NullMarked
package org.hiprig.obsw.internal.described;

import org.jspecify.annotations.NullMarked;
