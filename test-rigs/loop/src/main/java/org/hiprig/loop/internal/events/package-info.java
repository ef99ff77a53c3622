/** What a run shows to its observers: cycles and events. */
@NullMarked
package org.hiprig.loop.internal.events;

import org.jspecify.annotations.NullMarked;
