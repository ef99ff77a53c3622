package org.hiprig.hipparcos.internal.report;

import java.util.Map;
import org.hiprig.output.internal.page.Glossary;

/** The terms of Hipparcos's pages, and of the manual. */
public final class HipparcosGlossary {
    public static final Glossary ALL = Glossary.OF_BENCH.with(
            Map.ofEntries(
                    Map.entry(
                            "band",
                            "The controller keeps each error angle inside a band, which is 10 arcmin each way by default."),
                    Map.entry(
                            "blind",
                            "The star mapper is blind while the radiation belts around perigee drown the stars in noise."),
                    Map.entry("cycle", "The flight software runs once in each cycle of 16/15 s."),
                    Map.entry(
                            "drift",
                            "A gyro's drift is the rate that it reads when it is not turning. The filters estimate it."),
                    Map.entry(
                            "field",
                            "A field is one of the two directions in which the telescope looks. A star crosses the preceding field first, and the following field 21 minutes later."),
                    Map.entry(
                            "gain",
                            "A gain is the share of an innovation that a filter adds to one of its states. The filters with gyros read theirs from fixed tables."),
                    Map.entry(
                            "gate",
                            "A filter uses a transit only if its innovation is within the gate. The extended gate of 30 arcsec serves after a restart, and the narrow gate of 10 arcsec once the filter has settled."),
                    Map.entry(
                            "ground cover",
                            "Ground cover is the part of the orbit in which a ground station can reach the spacecraft."),
                    Map.entry(
                            "innovation",
                            "An innovation is the difference between a star's measured and predicted transit, given as an angle of scan."),
                    Map.entry(
                            "lock",
                            "A filter is in lock while its knowledge error is under 10 arcsec on all three axes. Further off, it no longer finds its stars inside the gate."),
                    Map.entry(
                            "monitor",
                            "A monitor is a filter or a patch that runs beside the one in control and steers nothing."),
                    Map.entry(
                            "occultation",
                            "An occultation is a time in which the Earth or the Moon is near a field, so that the shutters close and no star is seen."),
                    Map.entry(
                            "Omega0",
                            "Omega0 is the angle through which the scanning law has spun from the Sun's side at the start of a run. After a perigee the ground sets a new one in place of turning the spacecraft back."),
                    Map.entry(
                            "on-time",
                            "An on-time is how long a thruster's valve stays open. Its sign gives the direction of the turn."),
                    Map.entry(
                            "phi, theta, psi",
                            "These error angles are the spacecraft's turns away from the scanning law, about x, y and z. Psi lies along the scan."),
                    Map.entry(
                            "psid",
                            "Psid is the swing of psi that sunlight causes three times in each spin, as the two-gyro filter's torque model predicts it. Ad and Bd are its amplitudes."),
                    Map.entry(
                            "rtc",
                            "An rtc is one tick of the real-time clock, 1/75 s. On-times, and so the gas that is used, are counted in rtc."),
                    Map.entry(
                            "scanning law",
                            "The scanning law is the wanted attitude: a spin of 168.75 arcsec/s about z, whose axis slowly circles the Sun at 43 deg."),
                    Map.entry(
                            "spy",
                            "The spy is a store on board that keeps gyro readings and on-times until the ground can fetch them."),
                    Map.entry(
                            "star file",
                            "The star file is the list of stars that will cross the slits next. The ground sends it up two hours ahead."),
                    Map.entry(
                            "star mapper",
                            "The star mapper is the sensor that times stars as the spin carries them across its slits."),
                    Map.entry("transit", "A transit is one star's crossing of one group of slits."),
                    Map.entry(
                            "usable time",
                            "Usable time is the time in which the star mapper is neither blind nor shuttered."),
                    Map.entry(
                            "VT, BT",
                            "VT and BT are a star's magnitudes in the star mapper's visual and blue channels. A larger number is a fainter star.")));

    private HipparcosGlossary() {}
}
