package org.hiprig.results.internal.page;

import java.util.List;
import java.util.stream.Collectors;

/** The terms of the reports and the manual. Every page carries them, since a page must work with no other file. */
public final class Glossary {
    /** Each is a term and its meaning. */
    public static final List<List<String>> TERMS = List.of(
            List.of(
                    "arcsec",
                    "An arcsecond is 1/3,600 of a degree, or 4.85 microradians. An arcminute (arcmin) is 60 of them."),
            List.of(
                    "band",
                    "The controller keeps each error angle inside a band, which is 10 arcmin each way by default."),
            List.of("baseline", "The baseline is the flight software without the patch that is being judged."),
            List.of(
                    "blind",
                    "The star mapper is blind while the radiation belts around perigee drown the stars in noise."),
            List.of("cycle", "The flight software runs once in each cycle of 16/15 s."),
            List.of(
                    "drift",
                    "A gyro's drift is the rate that it reads when it is not turning. The filters estimate it."),
            List.of(
                    "field",
                    "A field is one of the two directions in which the telescope looks. A star crosses the preceding field first, and the following field 21 minutes later."),
            List.of(
                    "gain",
                    "A gain is the share of an innovation that a filter adds to one of its states. The filters with gyros read theirs from fixed tables."),
            List.of(
                    "gate",
                    "A filter uses a transit only if its innovation is within the gate. The extended gate of 30 arcsec serves after a restart, and the narrow gate of 10 arcsec once the filter has settled."),
            List.of(
                    "ground cover",
                    "Ground cover is the part of the orbit in which a ground station can reach the spacecraft."),
            List.of(
                    "innovation",
                    "An innovation is the difference between a star's measured and predicted transit, given as an angle of scan."),
            List.of(
                    "knowledge error",
                    "The knowledge error is the filter's estimate less the truth. It differs from the pointing error, which is the true attitude less the wanted one."),
            List.of(
                    "lock",
                    "A filter is in lock while its knowledge error is under 10 arcsec on all three axes. Further off, it no longer finds its stars inside the gate."),
            List.of(
                    "monitor",
                    "A monitor is a filter or a patch that runs beside the one in control and steers nothing."),
            List.of(
                    "occultation",
                    "An occultation is a time in which the Earth or the Moon is near a field, so that the shutters close and no star is seen."),
            List.of(
                    "Omega0",
                    "Omega0 is the angle through which the scanning law has spun from the Sun's side at the start of a run. After a perigee the ground sets a new one in place of turning the spacecraft back."),
            List.of(
                    "on-time",
                    "An on-time is how long a thruster's valve stays open. Its sign gives the direction of the turn."),
            List.of(
                    "phi, theta, psi",
                    "These error angles are the spacecraft's turns away from the scanning law, about x, y and z. Psi lies along the scan."),
            List.of(
                    "psid",
                    "Psid is the swing of psi that sunlight causes three times in each spin, as the two-gyro filter's torque model predicts it. Ad and Bd are its amplitudes."),
            List.of(
                    "rtc",
                    "An rtc is one tick of the real-time clock, 1/75 s. On-times, and so the gas that is used, are counted in rtc."),
            List.of(
                    "scanning law",
                    "The scanning law is the wanted attitude: a spin of 168.75 arcsec/s about z, whose axis slowly circles the Sun at 43 deg."),
            List.of(
                    "seed",
                    "The seed is the number from which all of a run's random errors are drawn. A scenario and a seed always give the same run."),
            List.of(
                    "spy",
                    "The spy is a store on board that keeps gyro readings and on-times until the ground can fetch them."),
            List.of(
                    "star file",
                    "The star file is the list of stars that will cross the slits next. The ground sends it up two hours ahead."),
            List.of(
                    "star mapper",
                    "The star mapper is the sensor that times stars as the spin carries them across its slits."),
            List.of("transit", "A transit is one star's crossing of one group of slits."),
            List.of("usable time", "Usable time is the time in which the star mapper is neither blind nor shuttered."),
            List.of(
                    "VT, BT",
                    "VT and BT are a star's magnitudes in the star mapper's visual and blue channels. A larger number is a fainter star."),
            List.of(
                    "world",
                    "The world says how far the truth departs from what flight software and ground assume. It is ideal, realistic or harsh."));

    private Glossary() {}

    static String html() {
        return TERMS.stream()
                .map(term -> "<dt>" + Html.escape(term.get(0)) + "</dt><dd>" + Html.escape(term.get(1)) + "</dd>")
                .collect(Collectors.joining(
                        "",
                        "<details class=\"glossary\"><summary>Glossary</summary><dl id=\"glossary\">",
                        "</dl></details>\n"));
    }
}
