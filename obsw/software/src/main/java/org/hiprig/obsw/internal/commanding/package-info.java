/** Checks, queues and carries out telecommands. */
@NullMarked
package org.hiprig.obsw.internal.commanding;

import org.jspecify.annotations.NullMarked;
