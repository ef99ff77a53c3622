package org.hiprig.hipparcos.internal.keys;

import java.util.List;
import org.hiprig.hipparcos.internal.scan.ScanningLaw;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.scenario.internal.Moment;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.Span;
import org.hiprig.scenario.internal.TimeUnits;

/** A stretch in which the scanning law does not precess. */
public record Hold(Moment at, Span lasting, Place place) {
    private static final int MOST = 100;

    /** The Sun moves 5 deg meanwhile. */
    private static final double LONGEST_S = 5 * 86_400;

    static List<Hold> read(Node list, String what) {
        if (list.list(what).size() > MOST) {
            throw list.wrong(what, "Keep it to " + MOST + " entries");
        }
        return list.list(what).stream().map(Hold::readOne).toList();
    }

    private static Hold readOne(Node node) {
        Entry entry = new Entry(node, "a stretch of zero precession");
        Hold hold =
                new Hold(Moment.of(entry.required("at"), "at"), Span.of(entry.required("for"), "for"), node.place());
        entry.refuseOthers();
        return hold;
    }

    /** A scenario's scanning law, with its holds. */
    static ScanningLaw law(Scenario scenario) {
        boolean onSun = scenario.get(SkyKeys.SUN_POINTING);
        ScanningLaw law = onSun
                ? ScanningLaw.sunPointing(scenario.epoch())
                : new ScanningLaw(scenario.epoch(), scenario.radians(SkyKeys.X0_DEG));
        TimeUnits units = scenario.units();
        double freeFromS = 0;
        for (Hold hold : scenario.get(SkyKeys.ZERO_PRECESSION)) {
            if (onSun) {
                throw hold.place.error(
                        "a Sun-pointing axis cannot be held still",
                        "Leave out scan.zero_precession or scan.sun_pointing");
            }
            double forS = hold.lasting.seconds(units);
            if (forS <= 0 || forS > LONGEST_S) {
                throw hold.place.error("zero precession must last for a time of up to five days", "Change its 'for'");
            }
            double fromS = hold
                    .at
                    .timesS(
                            units,
                            hold.at.offset().seconds(units) + 2 * units.orbit().periodS())
                    .stream()
                    .findFirst()
                    .orElseThrow(() -> hold.place.error("the orbit has no such apsis", "Give a time from the start"));
            if (fromS < freeFromS) {
                throw hold.place.error(
                        "this stretch of zero precession begins before the one above it ends",
                        "Give them in order, with no overlap");
            }
            law = law.held(fromS, forS);
            freeFromS = fromS + forS;
        }
        return law;
    }
}
