/** The places where a user's flight software can run. */
@NullMarked
package org.hiprig.hosts.internal;

import org.jspecify.annotations.NullMarked;
