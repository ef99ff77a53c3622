/** Measurements of speed and timing. Each is a program that prints its figures. */
@NullMarked
package org.hiprig.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
