/** What the code of a patch implements, and what it is given. Axes count x, y, z as 0, 1, 2. */
@NullMarked
package org.hiprig.obsw;

import org.jspecify.annotations.NullMarked;
