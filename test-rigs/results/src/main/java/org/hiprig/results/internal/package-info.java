/** The files of a run's folder. */
@NullMarked
package org.hiprig.results.internal;

import org.jspecify.annotations.NullMarked;
