package org.hiprig.hipparcos.internal.photometry;

/** Consecutive samples of both channels; the first is taken at {@code startS}. */
public record CountsBlock(double startS, int[] bt, int[] vt) {}
