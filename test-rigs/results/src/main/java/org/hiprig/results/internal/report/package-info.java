/** Pages with plots, each one file that works offline. */
@NullMarked
package org.hiprig.results.internal.report;

import org.jspecify.annotations.NullMarked;
