/** Each kind of message as a frame's payload, and each sensor's sample as a cycle's inputs. */
@NullMarked
package org.hiprig.drivers.internal.codecs;

import org.jspecify.annotations.NullMarked;
