/** The command line. */
@NullMarked
package org.hiprig.cli.internal;

import org.jspecify.annotations.NullMarked;
