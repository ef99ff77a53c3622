/** The live console: one page, and the WebSocket that feeds it and takes the operator's requests. */
@NullMarked
package org.hiprig.console.internal;

import org.jspecify.annotations.NullMarked;
