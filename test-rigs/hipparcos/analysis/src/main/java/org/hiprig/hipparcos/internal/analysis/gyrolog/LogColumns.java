package org.hiprig.hipparcos.internal.analysis.gyrolog;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Table;

/**
 * Which columns of a log hold what, and what the user has said of their units.
 *
 * @param rateHz given for a log whose time column is a counter, or that has none
 * @param z the gyro about the spin axis
 * @param onZ the signed z on-time in rtc; a log may lack it, unless the user has named it
 * @param unit of the gyro column: a rate, or an angle gained since the row before
 */
public record LogColumns(
        Optional<String> time,
        Optional<String> timeUnit,
        Optional<Double> rateHz,
        String z,
        Optional<String> onZ,
        Optional<String> unit) {
    /** Finds the z gyro of hiprig's own files: a spy dump, telemetry.csv, or a probe's readings. */
    public static String ownGyro(Path file) {
        Map<String, Boolean> filled = new LinkedHashMap<>();
        List<String> candidates = List.of("gyro_5_arcsec", "gyro_4_arcsec", "wz_arcsec_s");
        if (Table.hasColumns(file, List.of("t_s"))) {
            Table.readLog(
                    file,
                    List.of("t_s"),
                    Integer.MAX_VALUE,
                    row -> candidates.forEach(
                            column -> filled.merge(column, !row.text(column).isEmpty(), Boolean::logicalOr)));
        }
        return candidates.stream()
                .filter(column -> filled.getOrDefault(column, false))
                .findFirst()
                .orElseThrow(
                        () -> Place.of(file)
                                .error(
                                        "no z gyro column of hiprig's own is there",
                                        "Name the columns, as in --time timestamp --gyro rate_z --unit deg/s; to replay a run, name its folder"));
    }

    /** Empty for a log that is timed by its rows alone. */
    Optional<String> timeColumn() {
        return rateHz.isPresent() ? time : time.or(() -> Optional.of("t_s"));
    }

    String onTimeColumn() {
        return onZ.orElse("on_z_rtc");
    }

    List<String> required() {
        return Stream.of(timeColumn(), Optional.of(z), onZ)
                .flatMap(Optional::stream)
                .toList();
    }
}
