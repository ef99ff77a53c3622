/** The hiprig protocol: a request and an answer for each device in each cycle. */
@NullMarked
package org.hiprig.drivers.internal.frames;

import org.jspecify.annotations.NullMarked;
