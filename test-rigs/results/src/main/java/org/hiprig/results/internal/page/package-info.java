/** The parts from which every HTML page is made. */
@NullMarked
package org.hiprig.results.internal.page;

import org.jspecify.annotations.NullMarked;
