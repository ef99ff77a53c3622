/** What an outside mission control system needs: the dictionary, and the packets over UDP. */
@NullMarked
package org.hiprig.console.internal.groundsystem;

import org.jspecify.annotations.NullMarked;
