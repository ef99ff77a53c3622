/** Many runs of one scenario. */
@NullMarked
package org.hiprig.bench.internal.campaign;

import org.jspecify.annotations.NullMarked;
