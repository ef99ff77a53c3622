package org.hiprig.bridge.internal;

/** A link or a device failed. The message is for the user: which, why, and what to do. */
public class LinkException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public LinkException(Object link, String cause, String remedy) {
        super(link + ": " + cause + ". " + remedy + ".");
    }

    /** A port's name now leads to something else than the device that was opened. */
    static final class OtherDevice extends LinkException {
        private static final long serialVersionUID = 1;
        private final String why;

        OtherDevice(Object link, String why) {
            super(link, why, "Start the run again");
            this.why = why;
        }

        String why() {
            return why;
        }
    }
}
