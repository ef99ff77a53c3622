/** What an outside mission control system needs: the dictionary, and the packets over UDP. */
@NullMarked
package org.hiprig.cli.internal.mission;

import org.jspecify.annotations.NullMarked;
