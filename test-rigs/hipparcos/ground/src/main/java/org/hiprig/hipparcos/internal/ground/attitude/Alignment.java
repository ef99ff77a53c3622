package org.hiprig.hipparcos.internal.ground.attitude;

import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.dictionary.ViewField;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.sky.internal.Angles;

/**
 * How the star mapper departs from its design.
 *
 * @param basicAngleArcsec how much more than 58 deg the fields are apart; each takes half
 * @param gridRotationArcmin the turn of the slits about a field's centre; if positive, a higher star meets them later
 */
public record Alignment(double basicAngleArcsec, double gridRotationArcmin) {
    public static final Alignment NONE = new Alignment(0, 0);

    public CommandRequest uplink() {
        return CommandRequest.now(Telecommand.SET_ALIGNMENT, basicAngleArcsec, gridRotationArcmin);
    }

    /** The body azimuth at which a star of this height meets a field's vertical group. In radians. */
    double azimuth(ViewField field, double height) {
        return PhaseFinder.azimuth(field)
                + side(field) * basicAngleArcsec * Angles.ARCSEC / 2
                - gridRotation() * height;
    }

    /** The rotation of the mapper's grid, in radians. */
    double gridRotation() {
        return gridRotationArcmin * Angles.ARCMIN;
    }

    static int side(ViewField field) {
        return field == ViewField.PRECEDING ? 1 : -1;
    }
}
