/** A run's inputs and outputs on disk, and what can be done with them afterwards. */
@NullMarked
package org.hiprig.results.internal.recording;

import org.jspecify.annotations.NullMarked;
