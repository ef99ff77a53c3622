/** Flight software that is not Java: the contract with it, and the processors on which it runs. */
@NullMarked
package org.hiprig.hosts.internal.foreign;

import org.jspecify.annotations.NullMarked;
