package org.hiprig.hosts.internal.foreign;

/** The flight software cannot go on. The message says what it did, as a clause that begins with "it" or "its". */
final class SoftwareFailure extends Exception {
    private static final long serialVersionUID = 1;

    SoftwareFailure(String what) {
        super(what);
    }
}
