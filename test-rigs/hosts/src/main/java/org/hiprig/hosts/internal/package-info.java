/** The kinds of flight software that the bench can fly. */
@NullMarked
package org.hiprig.hosts.internal;

import org.jspecify.annotations.NullMarked;
