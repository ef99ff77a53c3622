/** Output folders and CSV files. */
@NullMarked
package org.hiprig.results.internal.files;

import org.jspecify.annotations.NullMarked;
