package org.hiprig.cli.internal.console;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hiprig.loop.internal.BenchHealth;
import org.hiprig.loop.internal.events.Condition;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.scenario.internal.text.Json;
import org.hiprig.sky.internal.Earth;
import org.hiprig.spacecraft.internal.dynamics.Truth;

/** The present state of the spacecraft and of the bench, as the page reads it. */
final class Status {
    private Status() {}

    static Map<String, Object> of(CycleRecord record, double periodS, double zLimitRtc) {
        Map<String, Object> housekeeping = new LinkedHashMap<>();
        for (Housekeeping field : Housekeeping.values()) {
            housekeeping.put(field.field().name(), record.get(field));
        }
        return Json.object(
                "cycle",
                record.cycle(),
                "t",
                record.timeS(),
                "housekeeping",
                housekeeping,
                "zLimit",
                zLimitRtc,
                "locked",
                record.isLocked(),
                "error",
                record.knowledgeError().largest(),
                "spin",
                record.rateArcsecS().z(),
                "conditions",
                Arrays.stream(Condition.values())
                        .filter(condition -> condition.holds(record))
                        .map(Field::label)
                        .toList(),
                "orbit",
                place(record.truth(), periodS));
    }

    /** On the Kepler ellipse of this period through the present state; lengths in Earth radii. */
    private static Map<String, Object> place(Truth truth, double periodS) {
        double meanMotion = 2 * Math.PI / periodS;
        double axisM = Math.cbrt(Earth.MU_M3_S2 / (meanMotion * meanMotion));
        double eCos = 1 - truth.position().norm() / axisM;
        double eSin = truth.climb() / Math.sqrt(Earth.MU_M3_S2 * axisM);
        double eccentricAnomaly = Math.atan2(eSin, eCos);
        double sincePerigeeS = (eccentricAnomaly - eSin) / meanMotion;
        return Json.object(
                "axis",
                axisM / Earth.RADIUS_M,
                "eccentricity",
                Math.hypot(eCos, eSin),
                "anomaly",
                eccentricAnomaly,
                "altitude",
                truth.altitudeM() / 1000,
                "toPerigee",
                sincePerigeeS < 0 ? -sincePerigeeS : periodS - sincePerigeeS);
    }

    static Map<String, Object> of(BenchHealth health) {
        return Json.object(
                "overruns",
                health.overruns(),
                "links",
                health.links().stream()
                        .map(link -> List.of(
                                link.name(),
                                link.silent() ? "SILENT" : "ok",
                                link.good(),
                                link.corrupt(),
                                link.lost(),
                                link.missedCycles()))
                        .toList());
    }
}
