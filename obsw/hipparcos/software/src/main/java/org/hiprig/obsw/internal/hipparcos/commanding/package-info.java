/** Checks, queues and carries out telecommands. */
@NullMarked
package org.hiprig.obsw.internal.hipparcos.commanding;

import org.jspecify.annotations.NullMarked;
