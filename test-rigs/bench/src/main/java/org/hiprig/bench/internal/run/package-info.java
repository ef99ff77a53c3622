/** The closed loop. */
@NullMarked
package org.hiprig.bench.internal.run;

import org.jspecify.annotations.NullMarked;
