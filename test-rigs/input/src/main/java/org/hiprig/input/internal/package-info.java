/** Reads text and tables as people really save them, and says what is wrong with those that cannot be read. */
@NullMarked
package org.hiprig.input.internal;

import org.jspecify.annotations.NullMarked;
