/** Many runs of one scenario. */
@NullMarked
package org.hiprig.proof.internal.campaign;

import org.jspecify.annotations.NullMarked;
