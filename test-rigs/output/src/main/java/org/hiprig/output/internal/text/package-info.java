/** JSON text and digests. */
@NullMarked
package org.hiprig.output.internal.text;

import org.jspecify.annotations.NullMarked;
