/** Builds the world and the first telecommands from a scenario. */
@NullMarked
package org.hiprig.loop.internal.setup;

import org.jspecify.annotations.NullMarked;
