package org.hiprig.drivers.internal.samples;

/** Asks the sensors on a link for their samples of a cycle. */
public record Poll(long cycle) implements Message {}
