/** One run of a described spacecraft, or its replay: what passes between the world and the flight software. */
@NullMarked
package org.hiprig.described.internal.flight;

import org.jspecify.annotations.NullMarked;
