/** Hipparcos's flight software as the bench holds it: the built-in one, and the contract with a user's. */
@NullMarked
package org.hiprig.hipparcos.internal.software;

import org.jspecify.annotations.NullMarked;
