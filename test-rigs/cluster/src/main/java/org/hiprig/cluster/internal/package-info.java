/** Flies a campaign's or a validation's runs on Apache Spark. */
@NullMarked
package org.hiprig.cluster.internal;

import org.jspecify.annotations.NullMarked;
