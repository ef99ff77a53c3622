package org.hiprig.drivers.internal.samples;

/** The thrusters' word that they have a cycle's command. */
public record ThrusterEcho(long cycle) implements Message {}
