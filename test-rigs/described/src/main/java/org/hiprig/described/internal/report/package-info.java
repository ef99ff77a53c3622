/** The metrics, the story and the plots of a described spacecraft's run. */
@NullMarked
package org.hiprig.described.internal.report;

import org.jspecify.annotations.NullMarked;
