/** Proves a patch, stage by stage. */
@NullMarked
package org.hiprig.proof.internal.validation;

import org.jspecify.annotations.NullMarked;
