/** Runs a scenario from a user's own test. */
@NullMarked
package org.hiprig.bench;

import org.jspecify.annotations.NullMarked;
