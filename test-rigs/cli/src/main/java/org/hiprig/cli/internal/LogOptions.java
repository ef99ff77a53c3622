package org.hiprig.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hiprig.hipparcos.internal.analysis.gyrolog.GyroLog;
import org.hiprig.hipparcos.internal.analysis.gyrolog.LogColumns;
import org.hiprig.hipparcos.internal.analysis.gyrolog.LogUnits;
import org.hiprig.hipparcos.internal.analysis.gyrolog.Rebuild;
import org.hiprig.hipparcos.internal.analysis.gyrolog.RebuildReport;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The columns of a user's own gyro log. */
final class LogOptions {
    @Option(
            names = "--time",
            paramLabel = "COLUMN",
            description = "A log's time column: numbers, dates or times of day. Default: t_s.")
    @Nullable
    String time;

    @Option(
            names = "--rate-hz",
            paramLabel = "HZ",
            description = "The rows in a second, for a log whose time column is a counter, or that has none.")
    @Nullable
    String rateHz;

    @Option(
            names = "--time-unit",
            paramLabel = "s|ms|us|ns|min|h|d",
            description = "Default: what the header says, or else s. Day numbers are in d.")
    @Nullable
    String timeUnit;

    @Option(
            names = "--gyro",
            paramLabel = "COLUMN",
            description = "Its gyro about the spin axis. hiprig's own files need no column named.")
    @Nullable
    String gyro;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description =
                    "Of that column: arcsec/s, deg/s, rad/s, deg/h; arcsec, deg, rad for increments; or total-arcsec, total-deg, total-rad for a summed angle. Default: what the header says.")
    @Nullable
    String unit;

    @Option(names = "--on-time", paramLabel = "COLUMN", description = "Its signed z on-time in rtc, if it has one.")
    @Nullable
    String onTime;

    @Option(
            names = "--nominal",
            paramLabel = "ARCSEC_S",
            description = "The spin against which the phase drifts. Default: 168.75.")
    String nominal = "168.75";

    RebuildReport rebuild(Path file, List<String> settings) {
        ScenarioBuilder builder = ScenarioBuilder.ofDefaults("log");
        settings.forEach(builder::set);
        Scenario scenario = builder.build();
        double nominalArcsecS = Node.of(nominal, Place.of("--nominal")).number("the spin", -1e8, 1e8);
        GyroLog log = new GyroLog(
                file,
                new LogColumns(
                        Optional.ofNullable(time),
                        chosen(timeUnit, LogUnits.OF_TIME, "--time-unit"),
                        Optional.ofNullable(rateHz)
                                .map(text ->
                                        Node.of(text, Place.of("--rate-hz")).number("the rate", 1e-5, 1e6)),
                        gyro == null ? LogColumns.ownGyro(file) : gyro,
                        Optional.ofNullable(onTime),
                        chosen(unit, LogUnits.OF_GYRO, "--unit")));
        return new RebuildReport(String.valueOf(file.getFileName()), log, new Rebuild(log, scenario, nominalArcsecS));
    }

    private static Optional<String> chosen(@Nullable String word, List<String> units, String option) {
        return Optional.ofNullable(word).map(given -> units.get(Words.choose(given, units, "unit", Place.of(option))));
    }
}
