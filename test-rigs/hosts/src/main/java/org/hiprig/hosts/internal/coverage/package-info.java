/** What is known of the parts of flight code that have run, in Java or in C. */
@NullMarked
package org.hiprig.hosts.internal.coverage;

import org.jspecify.annotations.NullMarked;
