/** How a run came out. */
@NullMarked
package org.hiprig.results.internal.score;

import org.jspecify.annotations.NullMarked;
