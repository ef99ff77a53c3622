/** What devices and flight software say to each other in a cycle. Truth may use this package, and nothing else of the flight side. */
@NullMarked
package org.hiprig.drivers.internal.samples;

import org.jspecify.annotations.NullMarked;
