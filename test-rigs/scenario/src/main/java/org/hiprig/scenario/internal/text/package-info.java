/** JSON text, digests, and the values that are read from a scenario. */
@NullMarked
package org.hiprig.scenario.internal.text;

import org.jspecify.annotations.NullMarked;
