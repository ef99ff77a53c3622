package org.hiprig.hipparcos.internal.ground;

/** A firing about z that the ground has ordered. */
public interface SpinFiring {
    /** The value of the argument {@code axis} for it. */
    int Z_AXIS = 2;

    /** Takes each contact until it says that the firing is over. */
    boolean hasEnded(Contact contact);
}
