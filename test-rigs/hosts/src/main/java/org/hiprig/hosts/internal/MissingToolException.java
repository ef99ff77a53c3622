package org.hiprig.hosts.internal;

import org.hiprig.bridge.internal.LinkException;

/** A program that hiprig needs is not installed, so no run of that kind can start. */
public final class MissingToolException extends LinkException {
    private static final long serialVersionUID = 1;

    MissingToolException(String program, String cause, String remedy) {
        super(program, cause, remedy);
    }
}
