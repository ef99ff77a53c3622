/** The parts from which every HTML page is made. */
@NullMarked
package org.hiprig.output.internal.page;

import org.jspecify.annotations.NullMarked;
