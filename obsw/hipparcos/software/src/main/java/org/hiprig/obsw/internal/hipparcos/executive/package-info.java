/** The built-in flight software as a whole: the timetable of its cycle. */
@NullMarked
package org.hiprig.obsw.internal.hipparcos.executive;

import org.jspecify.annotations.NullMarked;
