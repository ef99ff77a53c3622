package org.hiprig.hipparcos.internal.wiring;

import java.util.List;

/** An emulated sensor that sends without being asked. */
public interface StreamSource {
    /** Bytes that go out together, when the last frame among them is made. */
    record Burst(double timeS, byte[] bytes) {}

    /** What it sends after the last call, up to and including a time. */
    List<Burst> until(double timeS);
}
