package org.hiprig.hipparcos.internal.keys;

import java.util.function.Function;
import org.hiprig.hipparcos.internal.scan.ScanningLaw;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.WorldKind;
import org.hiprig.sky.internal.StarCatalogue;

/** The sky of a scenario, and the law by which Hipparcos scans it. */
public final class SkySetup {
    private static final Function<Scenario, ScanningLaw> LAW = Hold::law;

    private SkySetup() {}

    public static ScanningLaw law(Scenario scenario) {
        return scenario.derived(LAW);
    }

    /** The stated error of the catalogue's positions, in each coordinate. */
    public static double starErrorArcsec(Scenario scenario) {
        return scenario.find(SkyKeys.STAR_ERROR_ARCSEC)
                .orElse(scenario.get(RunKeys.WORLD) == WorldKind.HARSH ? 1.1 : 0.35);
    }

    public static StarCatalogue catalogue(Scenario scenario) {
        return scenario.find(SkyKeys.CATALOGUE)
                .map(file -> file.at(scenario.epoch()))
                .orElseGet(StarCatalogue::bundled);
    }
}
