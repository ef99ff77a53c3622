/** The ground segment. It knows the catalogue and the scanning law, sees telemetry, and acts by telecommand. */
@NullMarked
package org.hiprig.hipparcos.internal.ground;

import org.jspecify.annotations.NullMarked;
