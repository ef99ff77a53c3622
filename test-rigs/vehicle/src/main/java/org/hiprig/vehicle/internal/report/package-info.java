/** What a vehicle gives summaries and pages. */
@NullMarked
package org.hiprig.vehicle.internal.report;

import org.jspecify.annotations.NullMarked;
