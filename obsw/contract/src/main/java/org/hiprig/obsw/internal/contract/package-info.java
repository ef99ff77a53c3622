/** What the bench needs of any flight software: its fields and packets, and what it can tell of itself. */
@NullMarked
package org.hiprig.obsw.internal.contract;

import org.jspecify.annotations.NullMarked;
