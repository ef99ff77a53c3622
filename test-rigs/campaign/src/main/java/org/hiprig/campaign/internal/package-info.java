/** Many runs of one scenario. */
@NullMarked
package org.hiprig.campaign.internal;

import org.jspecify.annotations.NullMarked;
