/** What any flight software is given in a cycle, and what it must give back. */
@NullMarked
package org.hiprig.obsw.internal;

import org.jspecify.annotations.NullMarked;
