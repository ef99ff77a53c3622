/** The files of a run's folder. */
@NullMarked
package org.hiprig.bench.internal.output;

import org.jspecify.annotations.NullMarked;
