/** Proves a patch, stage by stage. */
@NullMarked
package org.hiprig.bench.internal.validation;

import org.jspecify.annotations.NullMarked;
