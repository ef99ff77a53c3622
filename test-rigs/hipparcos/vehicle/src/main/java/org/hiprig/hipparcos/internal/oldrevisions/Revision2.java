package org.hiprig.hipparcos.internal.oldrevisions;

import org.hiprig.hipparcos.internal.spacecraft.devices.SlitLight;

/** The patch occultation-survival trusts a state from the ground less, and raw counts take the slits' response from its formula. */
class Revision2 extends Revision3 {
    private static final SlitLight.Response BY_FORMULA = SlitLight::exactly;

    @Override
    public String shippedFile(String path) {
        return Revisions.frozenFile(2, path).orElseGet(() -> super.shippedFile(path));
    }

    @Override
    public SlitLight.Response slitResponse() {
        return BY_FORMULA;
    }
}
