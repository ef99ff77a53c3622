/** What is the same for every spacecraft on a given orbit. SI units and radians, in the J2000 frame. Trigonometry goes through FastMath, which is plain Java and so gives the same bits everywhere. */
@NullMarked
package org.hiprig.sky.internal;

import org.jspecify.annotations.NullMarked;
