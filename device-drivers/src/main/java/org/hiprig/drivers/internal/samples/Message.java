package org.hiprig.drivers.internal.samples;

/** Something sent to or from a device, for one cycle. */
public sealed interface Message
        permits GyroSample, MapperSample, TimedSample, ThrusterCommand, ThrusterEcho, Poll, CountsSample, CountsPoll {
    long cycle();
}
