/** Builds the world and the first telecommands from a scenario. */
@NullMarked
package org.hiprig.hipparcos.internal.setup;

import org.jspecify.annotations.NullMarked;
