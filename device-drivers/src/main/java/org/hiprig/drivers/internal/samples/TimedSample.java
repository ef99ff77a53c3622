package org.hiprig.drivers.internal.samples;

/** The sample of a sensor that gives a fixed number of values, which held at one moment before the cycle's start. */
public non-sealed interface TimedSample extends Message {
    boolean valid();

    int ageUs();

    double[] values();

    /** Whether a sensor could have given these values; false for NaN. */
    boolean isPossible();
}
