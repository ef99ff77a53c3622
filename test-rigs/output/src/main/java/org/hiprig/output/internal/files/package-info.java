/** Output folders and CSV files. */
@NullMarked
package org.hiprig.output.internal.files;

import org.jspecify.annotations.NullMarked;
