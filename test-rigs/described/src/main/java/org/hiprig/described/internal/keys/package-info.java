/** The keys that describe a spacecraft, and what must hold between them. */
@NullMarked
package org.hiprig.described.internal.keys;

import org.jspecify.annotations.NullMarked;
