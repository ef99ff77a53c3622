/** The interface through which a user adds a sensor's protocol. It stays compatible in later releases. */
@NullMarked
package org.hiprig.drivers;

import org.jspecify.annotations.NullMarked;
