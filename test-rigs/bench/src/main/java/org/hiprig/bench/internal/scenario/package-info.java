/** Reads, checks and writes scenarios. */
@NullMarked
package org.hiprig.bench.internal.scenario;

import org.jspecify.annotations.NullMarked;
