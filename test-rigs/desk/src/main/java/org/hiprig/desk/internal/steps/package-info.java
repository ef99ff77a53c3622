/** The ground's steps one at a time, on a run's folder or a user's files. */
@NullMarked
package org.hiprig.desk.internal.steps;

import org.jspecify.annotations.NullMarked;
