/** Proves a patch or a build, stage by stage. */
@NullMarked
package org.hiprig.validation.internal;

import org.jspecify.annotations.NullMarked;
