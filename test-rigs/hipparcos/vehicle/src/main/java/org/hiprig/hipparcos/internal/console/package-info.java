/** Hipparcos's part of the console. */
@NullMarked
package org.hiprig.hipparcos.internal.console;

import org.jspecify.annotations.NullMarked;
