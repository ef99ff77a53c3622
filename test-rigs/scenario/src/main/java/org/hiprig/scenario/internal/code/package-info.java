/** A patch's code: compiling, checking and linking it. */
@NullMarked
package org.hiprig.scenario.internal.code;

import org.jspecify.annotations.NullMarked;
