/** The built-in flight software for any described spacecraft. */
@NullMarked
package org.hiprig.obsw.internal.described.executive;

import org.jspecify.annotations.NullMarked;
