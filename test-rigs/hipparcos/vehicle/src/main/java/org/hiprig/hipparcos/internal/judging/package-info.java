/** What a validation measures, audits and searches in flights of Hipparcos. */
@NullMarked
package org.hiprig.hipparcos.internal.judging;

import org.jspecify.annotations.NullMarked;
