/** Designs, checks, reads and writes fixed-gain tables. Angles are arcsec; the gains themselves do not depend on that unit. */
@NullMarked
package org.hiprig.gains.internal;

import org.jspecify.annotations.NullMarked;
