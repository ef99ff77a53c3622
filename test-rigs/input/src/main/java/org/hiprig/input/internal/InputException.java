package org.hiprig.input.internal;

/** Bad input from a user. The message is for that user: where, what is wrong, and what to do. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(Place place, String cause, String remedy) {
        super(place + ": " + cause + ". " + remedy + ".");
    }
}
