/** Judges a run by setting telemetry beside truth. */
@NullMarked
package org.hiprig.hipparcos.internal.metrics;

import org.jspecify.annotations.NullMarked;
