package org.hiprig.hipparcos.internal.photometry;

/**
 * A star's crossing of one slit group.
 *
 * @param timeS when it met the first slit
 * @param rateArcsecS the scan rate that its four peaks show; NaN if it is not known
 * @param chevronOdds the log of the odds, by the peaks' width, that the group was the chevron; 0 if not known
 */
public record Detection(
        double timeS, double rateArcsecS, double sigmaArcsecS, double vtMag, double btMag, double chevronOdds) {}
