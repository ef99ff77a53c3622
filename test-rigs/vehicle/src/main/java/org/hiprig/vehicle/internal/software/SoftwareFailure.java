package org.hiprig.vehicle.internal.software;

/** The flight software cannot go on. The message says what it did, as a clause that begins with "it" or "its". */
public final class SoftwareFailure extends Exception {
    private static final long serialVersionUID = 1;

    public SoftwareFailure(String what) {
        super(what);
    }
}
