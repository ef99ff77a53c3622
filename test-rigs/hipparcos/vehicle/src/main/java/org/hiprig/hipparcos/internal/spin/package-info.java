/** Sun and Earth sensor frames: from a run, in a file, and solved. */
@NullMarked
package org.hiprig.hipparcos.internal.spin;

import org.jspecify.annotations.NullMarked;
