/** Writes telemetry packets and keeps the spy store. */
@NullMarked
package org.hiprig.obsw.internal.telemetry;

import org.jspecify.annotations.NullMarked;
