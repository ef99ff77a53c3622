/** Each telemetry field, event, telecommand and parameter, declared once. An enum constant's position is its code on the wire, so add only at the end. */
@NullMarked
package org.hiprig.obsw.internal.hipparcos.dictionary;

import org.jspecify.annotations.NullMarked;
