/** CCSDS space packets, laid out from the dictionary. */
@NullMarked
package org.hiprig.obsw.internal.hipparcos.packets;

import org.jspecify.annotations.NullMarked;
