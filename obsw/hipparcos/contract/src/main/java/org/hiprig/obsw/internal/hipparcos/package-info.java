/** What flight software for Hipparcos is given in a cycle, and what it must give back. */
@NullMarked
package org.hiprig.obsw.internal.hipparcos;

import org.jspecify.annotations.NullMarked;
