/** The ground's steps one at a time, on a run's folder or a user's files. */
@NullMarked
package org.hiprig.hipparcos.internal.analysis.steps;

import org.jspecify.annotations.NullMarked;
