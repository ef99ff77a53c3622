/** Finds what a run was asked for and did not do. */
@NullMarked
package org.hiprig.hipparcos.internal.shortfalls;

import org.jspecify.annotations.NullMarked;
