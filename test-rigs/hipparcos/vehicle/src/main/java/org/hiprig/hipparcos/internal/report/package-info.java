/** How Hipparcos's runs are shown. */
@NullMarked
package org.hiprig.hipparcos.internal.report;

import org.jspecify.annotations.NullMarked;
