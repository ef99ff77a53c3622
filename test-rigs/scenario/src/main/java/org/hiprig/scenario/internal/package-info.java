/** Reads, checks and writes scenarios. */
@NullMarked
package org.hiprig.scenario.internal;

import org.jspecify.annotations.NullMarked;
