/** Writes telemetry packets and keeps the spy store. */
@NullMarked
package org.hiprig.obsw.internal.hipparcos.telemetry;

import org.jspecify.annotations.NullMarked;
