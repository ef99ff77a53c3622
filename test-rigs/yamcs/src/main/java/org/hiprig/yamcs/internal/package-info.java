/** What Yamcs needs beside its configuration to talk to hiprig. */
@NullMarked
package org.hiprig.yamcs.internal;

import org.jspecify.annotations.NullMarked;
