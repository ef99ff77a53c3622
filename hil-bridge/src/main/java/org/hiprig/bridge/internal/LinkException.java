package org.hiprig.bridge.internal;

/** A link or a device failed. The message is for the user: which, why, and what to do. */
public final class LinkException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public LinkException(Object link, String cause, String remedy) {
        super(link + ": " + cause + ". " + remedy + ".");
    }
}
