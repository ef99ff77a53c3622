package org.hiprig.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.hiprig.desk.internal.gyrolog.GyroLog;
import org.hiprig.desk.internal.gyrolog.LogColumns;
import org.hiprig.desk.internal.gyrolog.Rebuild;
import org.hiprig.desk.internal.gyrolog.RebuildReport;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.input.internal.YamlText;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The columns of a user's own gyro log. */
final class LogOptions {
    @Option(
            names = "--time",
            paramLabel = "COLUMN",
            description = "A log's time column: numbers or dates. Default: t_s.")
    String time = "t_s";

    @Option(
            names = "--time-unit",
            paramLabel = "s|ms|us|d",
            description = "Default: s. A spreadsheet's dates are in d.")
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
            description = "Of that column: arcsec/s, deg/s, rad/s, deg/h; or arcsec, deg, rad for increments.")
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
        ScenarioBuilder builder = ScenarioBuilder.of(YamlText.value("", "log"), "log");
        settings.forEach(builder::set);
        Scenario scenario = builder.build();
        double nominalArcsecS = Node.of(nominal, Place.of("--nominal")).number("the spin", -1e8, 1e8);
        LogColumns columns = columns(file);
        GyroLog log = new GyroLog(file, columns, onTime != null);
        if (timeUnit == null && log.seemsTimedInDays()) {
            throw Place.of(file)
                    .error(
                            "the times in " + Words.quote(columns.time()) + " look like a spreadsheet's day numbers",
                            "Give --time-unit d, or --time-unit s if they are seconds");
        }
        return new RebuildReport(
                String.valueOf(file.getFileName()), log, new Rebuild(log, columns, scenario, nominalArcsecS));
    }

    private LogColumns columns(Path file) {
        if (gyro == null) {
            return LogColumns.ofOwnFile(file);
        }
        if (unit == null) {
            throw Place.of("--unit")
                    .error(
                            "the unit of " + gyro + " is not given",
                            "Use one of: " + String.join(", ", LogColumns.UNITS));
        }
        double secondsPerTick = timeUnit == null
                ? 1
                : List.of(1.0, 1e-3, 1e-6, 86_400.0)
                        .get(Words.choose(timeUnit, List.of("s", "ms", "us", "d"), "unit", Place.of("--time-unit")));
        return new LogColumns(
                time,
                secondsPerTick,
                gyro,
                Objects.requireNonNullElse(onTime, "on_z_rtc"),
                LogColumns.UNITS.get(Words.choose(unit, LogColumns.UNITS, "unit", Place.of("--unit"))));
    }
}
