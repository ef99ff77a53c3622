package org.hiprig.obsw.internal.hipparcos.dictionary;

/** The star mapper's two fields of view, at their published azimuths. */
public enum ViewField {
    PRECEDING(29),
    FOLLOWING(-29);

    private final double sinAzimuth;
    private final double cosAzimuth;

    ViewField(double azimuthDeg) {
        sinAzimuth = StrictMath.sin(Math.toRadians(azimuthDeg));
        cosAzimuth = StrictMath.cos(Math.toRadians(azimuthDeg));
    }

    public double sinAzimuth() {
        return sinAzimuth;
    }

    public double cosAzimuth() {
        return cosAzimuth;
    }
}
