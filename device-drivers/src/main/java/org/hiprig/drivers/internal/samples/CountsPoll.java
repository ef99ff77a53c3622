package org.hiprig.drivers.internal.samples;

/** Asks the star mapper for its raw counts of a cycle. */
public record CountsPoll(long cycle) implements Message {}
