package org.hiprig.desk.internal.gyrolog;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Table;
import org.hiprig.sky.internal.Angles;

/**
 * Which columns of a log hold what.
 *
 * @param z the gyro about the spin axis
 * @param onZ the signed z on-time in rtc; a log may lack it
 * @param unit of the gyro column: a rate, or an angle gained since the row before
 */
public record LogColumns(String time, double secondsPerTick, String z, String onZ, String unit) {
    public static final List<String> UNITS = List.of("arcsec/s", "deg/s", "rad/s", "deg/h", "arcsec", "deg", "rad");

    /** Finds the columns of hiprig's own files: a spy dump, telemetry.csv, or a probe's readings. */
    public static LogColumns ofOwnFile(Path file) {
        Map<String, Boolean> filled = new LinkedHashMap<>();
        List<String> candidates = List.of("gyro_5_arcsec", "gyro_4_arcsec", "wz_arcsec_s");
        if (Table.hasColumns(file, List.of("t_s"))) {
            Table.read(
                    file,
                    List.of("t_s"),
                    row -> candidates.forEach(
                            column -> filled.merge(column, !row.text(column).isEmpty(), Boolean::logicalOr)));
        }
        String z = candidates.stream()
                .filter(column -> filled.getOrDefault(column, false))
                .findFirst()
                .orElseThrow(
                        () -> Place.of(file)
                                .error(
                                        "no z gyro column of hiprig's own is there",
                                        "Name the columns, as in --time timestamp --gyro rate_z --unit deg/s; to replay a run, name its folder"));
        return new LogColumns("t_s", 1, z, "on_z_rtc", z.endsWith("_s") ? "arcsec/s" : "arcsec");
    }

    boolean isRate() {
        return unit.contains("/");
    }

    /** What one unit is in arcsec or arcsec/s. */
    double arcsec() {
        return unit.startsWith("arcsec") || unit.equals("deg/h")
                ? 1
                : unit.startsWith("deg") ? 3600 : 1 / Angles.ARCSEC;
    }
}
