/** YAML and JSON text, and the values that are read from it. */
@NullMarked
package org.hiprig.scenario.internal.text;

import org.jspecify.annotations.NullMarked;
