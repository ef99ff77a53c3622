package org.hiprig.hipparcos.internal.metrics;

/** The +z less the -z on-time from an hour before an apsis to an hour after. */
public record ApsisOnTime(long cycle, boolean perigee, double netZRtc) {}
