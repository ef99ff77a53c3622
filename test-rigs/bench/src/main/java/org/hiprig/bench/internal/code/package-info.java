/** A patch's code: compiling, checking and linking it. */
@NullMarked
package org.hiprig.bench.internal.code;

import org.jspecify.annotations.NullMarked;
