/** Hipparcos's scanning law, and what lies along it. */
@NullMarked
package org.hiprig.hipparcos.internal.scan;

import org.jspecify.annotations.NullMarked;
