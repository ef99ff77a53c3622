package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One log in many forms. Its spin starts at the nominal and rises by 0.01 arcsec/s in each of 600 seconds. */
class GyroLogFormsTest {
    /** The middles of the first and the last 64 rows are 536 s apart. */
    private static final double SPIN_CHANGE = 5.36;

    private static final double DRIFT_DEG = 0.01 * 599 * 599 / 2 / 3600;

    @TempDir
    Path folder;

    private static double spin(int second) {
        return 168.75 + 0.01 * second;
    }

    private static String log(String header, IntFunction<String> row) {
        return header + "\n"
                + IntStream.range(0, 600)
                        .mapToObj(second -> row.apply(second) + "\n")
                        .collect(Collectors.joining());
    }

    private static String stamped(String column, IntFunction<Object> stamp) {
        return log(column + ",z [arcsec/s]", second -> stamp.apply(second) + "," + spin(second));
    }

    private static String dated(String pattern, String start, int second) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ROOT)
                .withZone(ZoneOffset.UTC)
                .format(Instant.parse(start).plusSeconds(second));
    }

    private Hiprig replay(Path file, String options) {
        return Hiprig.call(Stream.concat(
                        Stream.of("replay", file, "--gyro=z", "--force", "--out", folder.resolve("out")),
                        Stream.of(options.split(" ", -1)).filter(option -> !option.isEmpty()))
                .toArray());
    }

    private Hiprig replay(String text, String options) throws IOException {
        return replay(Files.writeString(folder.resolve("log.txt"), text), options);
    }

    private void assertRight(Hiprig call) throws IOException {
        assertThat(call.exit()).as(call.err()).isZero();
        JsonNode summary = Hiprig.summary(folder.resolve("out"));
        assertThat(summary.get("spin_change_arcsec_s").asDouble()).isCloseTo(SPIN_CHANGE, within(0.02));
        assertThat(summary.get("phase_drift_deg").asDouble()).isCloseTo(DRIFT_DEG, withinPercentage(1));
    }

    static Stream<Arguments> forms() {
        return Stream.of(
                Arguments.of(
                        "ns (from the header)",
                        "--time=timestamp",
                        log(
                                "#timestamp [ns],z [rad s^-1]",
                                second -> 1_403_636_579_758_555_392L + second * 1_000_000_000L + ","
                                        + Math.toRadians(spin(second) / 3600))),
                Arguments.of(
                        "ms (from the header)",
                        "--time=t",
                        log("t,z\nms,deg/s", second -> 1000 * second + "," + spin(second) / 3600)),
                Arguments.of(
                        "us (from the column's name)", "--time=t_us", stamped("t_us", second -> second * 1_000_000L)),
                Arguments.of(
                        "ms (from the column's name)", "--time=millis", stamped("millis", second -> 1000 * second)),
                Arguments.of(
                        "ms (from the column's name)", "--time=TimeMS", stamped("TimeMS", second -> 1000 * second)),
                Arguments.of("min (from the column's name)", "--time=t/min", stamped("t/min", second -> second / 60.0)),
                Arguments.of(
                        "times of day",
                        "--time=t --time-unit=s",
                        stamped("t", second -> dated("mm:ss", "2024-03-01T23:55:00Z", second))),
                Arguments.of(
                        "dates",
                        "--time=time --unit=arcsec/s",
                        log(
                                "date time z",
                                second ->
                                        dated("yyyy-MM-dd HH:mm:ss ", "2024-03-01T23:55:00Z", second) + spin(second))),
                Arguments.of(
                        "total-deg",
                        "--unit=total-deg",
                        log(
                                "t_s,z",
                                second ->
                                        second + "," + (350 + second * (168.75 + 0.005 * (second + 1)) / 3600) % 360)),
                Arguments.of("samples at 1 Hz", "--rate-hz=1", log("z (deg/h)", second -> "" + spin(second))),
                Arguments.of("samples at 4 Hz", "--time=n --rate-hz=4", stamped("n", second -> 4 * second)),
                Arguments.of(
                        "arcsec/s (as given)",
                        "--unit=arcsec/s",
                        log("t_s   z", second -> "  " + second + "   " + spin(second))),
                Arguments.of(
                        "newest row stands first",
                        "",
                        log("t_s,z [arcsec/s]", second -> 599 - second + "," + spin(599 - second))),
                Arguments.of(
                        "times of day",
                        "--time=t",
                        stamped("t", second -> dated("HH:mm:ss", "2024-03-01T23:55:00Z", second))),
                Arguments.of(
                        "dates",
                        "--time=t",
                        stamped("t", second -> dated("yyyy-DDD'T'HH:mm:ss", "2024-12-31T23:55:00Z", second))),
                Arguments.of(
                        "dates",
                        "--time=t",
                        stamped(
                                "t",
                                second -> second == 300
                                        ? "2016-12-31T23:59:60Z"
                                        : Instant.parse("2016-12-31T23:55:00Z")
                                                .plusSeconds(second - (second > 300 ? 1 : 0)))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    void eachFormGivesTheSameSpinAndSaysWhatItTook(String said, String options, String text) throws IOException {
        Hiprig call = replay(text, options);

        assertRight(call);
        assertThat(call.out()).contains(said, "no breaks");
    }

    @ParameterizedTest
    @CsvSource({"1.7e12,1e3,ms", "1.7e15,1e6,us", "1.4e18,1e9,ns", "2460370.5,1.1574074074074073e-5,d", "0,1e3,ms"})
    void stampsThatAreHardlySecondsAreAskedAbout(double first, double step, String unit) throws IOException {
        String text = stamped("t", second -> first + second * step);

        Hiprig unsure = replay(text, "--time=t");

        assertThat(unsure.exit()).isEqualTo(2);
        assertThat(unsure.err()).contains("--time-unit " + unit);
        assertRight(replay(text, "--time=t --time-unit=" + unit));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-9999", "999.9", "32767", "1e30", "0", "NaN", ""})
    void aFillValueIsReportedAndLeftOut(String fill) throws IOException {
        Hiprig call =
                replay(log("t_s,z [arcsec/s]", second -> second + "," + (second == 590 ? fill : spin(second))), "");

        assertRight(call);
        assertThat(call.out()).contains("line 592").doesNotContain("no breaks");
    }

    @ParameterizedTest
    @ValueSource(strings = {"600,17", "600,", "60"})
    void aLastLineThatWasCutIsReportedAndLeftOut(String last) throws IOException {
        Hiprig call = replay(stamped("t_s", second -> second) + last, "");

        assertRight(call);
        assertThat(call.out()).contains("line 602");
    }

    @Test
    void aShortLogKeepsItsWindowsOrSaysThatItCannot() throws IOException {
        List<String> lines = stamped("t_s", second -> second).lines().toList();

        replay(String.join("\n", lines.subList(0, 201)) + "\n", "");
        assertThat(Hiprig.summary(folder.resolve("out"))
                        .get("spin_change_arcsec_s")
                        .asDouble())
                .isCloseTo(1.36, within(1e-6));
        assertThat(replay(String.join("\n", lines.subList(0, 31)) + "\n", "").out())
                .contains("too short for a torque", "second half")
                .doesNotContain("NaN");
    }

    private Path zip(String name, Map<String, String> entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return folder.resolve(name);
    }

    @Test
    void aZipOfOneLogIsReadAndOfTwoIsRefused() throws IOException {
        String text = stamped("t_s", second -> second);

        assertRight(replay(zip("one.zip", Map.of("logs/a.csv", text, "__MACOSX/._a.csv", "x")), ""));
        assertThat(replay(zip("two.zip", Map.of("a.csv", text, "b.csv", text)), "")
                        .err())
                .contains("holds 2 files");
    }

    @Test
    void aWorkbooksDatesAreReadAsDates() throws IOException {
        String rows = log(
                "<row r='1'><c r='A1' t='inlineStr'><is><t>t</t></is></c><c r='B1' t='inlineStr'><is><t>z [arcsec/s]</t></is></c></row>",
                second -> "<row r='%1$s'><c r='A%1$s' s='1'><v>%2$s</v></c><c r='B%1$s'><v>%3$s</v></c></row>"
                        .formatted(second + 2, 45_352.5 + second / 86_400.0, spin(second)));
        String office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        String types = "application/vnd.openxmlformats-officedocument.spreadsheetml";
        Hiprig call = replay(
                zip(
                        "log.xlsx",
                        Map.of(
                                "[Content_Types].xml",
                                        "<Types><Override PartName='/xl/workbook.xml' ContentType='%1$s.sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='%1$s.styles+xml'/></Types>"
                                                .formatted(types),
                                "xl/workbook.xml",
                                        "<workbook xmlns:r='" + office
                                                + "'><sheets><sheet name='Log' sheetId='1' r:id='rId1'/></sheets></workbook>",
                                "xl/_rels/workbook.xml.rels",
                                        "<Relationships><Relationship Id='rId1' Type='" + office
                                                + "/worksheet' Target='worksheets/sheet1.xml'/></Relationships>",
                                "xl/styles.xml",
                                        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>",
                                "xl/worksheets/sheet1.xml",
                                        "<worksheet><sheetData>" + rows + "</sheetData></worksheet>")),
                "--time=t");

        assertRight(call);
        assertThat(call.out()).contains("read as dates");
    }

    @Test
    void theLimitsOfALineAndOfTheHeaderAreNamed() throws IOException {
        String text = stamped("t_s", second -> second);

        assertThat(replay("a remark\n".repeat(1001) + text, "").err()).contains("past line 1000");
        assertThat(replay("x".repeat(1_100_000) + "\n" + text, "").err()).contains("in one line", "limit");
    }

    @Test
    void whatWouldBeAGuessIsAskedAbout() throws IOException {
        assertThat(replay(stamped("t", second -> dated("mm:ss", "2024-03-01T00:00:00Z", second)), "--time=t")
                        .err())
                .contains("--time-unit min");
        assertThat(replay(log("t_s,z [deg]", second -> second + "," + 0.047 * second), "")
                        .err())
                .contains("total-deg");
        assertThat(replay(stamped("t_s", second -> second / 10), "").err()).contains("--rate-hz");
        assertThat(replay(
                                log(
                                        "t_s y z temp",
                                        second -> second + (second == 400 ? " " : " 1 ") + spin(second) + " 20"),
                                "--unit=arcsec/s")
                        .err())
                .contains("log.txt:402", "3 cells");
    }

    @ParameterizedTest
    @CsvSource({"valve,10", "valve [s],0.13333333333", "valve_ms,133.33333333"})
    void tenTicksOfOnTimeAreTakenInTheirColumnsUnit(String column, String onTime) throws IOException {
        replay(
                log(
                        "t_s,z [arcsec/s]," + column,
                        second -> second + "," + spin(second) + "," + (second == 300 ? onTime : 0)),
                "--on-time=" + column.split(" ", -1)[0]);

        assertThat(Hiprig.summary(folder.resolve("out"))
                        .get("fired_change_arcsec_s")
                        .asDouble())
                .isCloseTo(9 * 10 / 75.0, within(1e-6));
    }

    @Test
    void aDashInTheRowOfUnitsIsNoBreak() throws IOException {
        Hiprig call = replay(log("t,z [arcsec/s]\ns,-", second -> second + "," + spin(second)), "--time=t");

        assertRight(call);
        assertThat(call.out()).contains("no breaks");
    }

    @Test
    void anEmptyGyroColumnIsNamed() throws IOException {
        assertThat(replay(log("t_s,z [arcsec/s]", second -> second + ","), "").err())
                .contains("no row has a reading in 'z'");
    }
}
