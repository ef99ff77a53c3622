/** The streaming protocols that come with hiprig, each with the encoder that emulates it. */
@NullMarked
package org.hiprig.drivers.internal.protocols;

import org.jspecify.annotations.NullMarked;
