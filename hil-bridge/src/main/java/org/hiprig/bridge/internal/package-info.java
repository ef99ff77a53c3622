/** Moves bytes between two ends of a link. I/O threads only fill the {@link org.hiprig.bridge.internal.Inbox}; all else runs on the one thread that empties it. */
@NullMarked
package org.hiprig.bridge.internal;

import org.jspecify.annotations.NullMarked;
