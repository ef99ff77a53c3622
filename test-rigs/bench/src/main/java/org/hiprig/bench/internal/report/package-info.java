/** Pages with plots, each one file that works offline. */
@NullMarked
package org.hiprig.bench.internal.report;

import org.jspecify.annotations.NullMarked;
