package org.hiprig.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hiprig.gains.internal.GainCheck;
import org.hiprig.gains.internal.GainDesigner;
import org.hiprig.gains.internal.GainFile;
import org.hiprig.gains.internal.GainTable;
import org.hiprig.gains.internal.NoiseFigure;
import org.hiprig.gains.internal.NoiseFigures;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.Gate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hiprig gains}. */
@Command(
        name = "gains",
        description = "Designs and checks fixed-gain tables.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {GainsCommand.Design.class, GainsCommand.Verify.class})
final class GainsCommand {
    /** Noise figures from the command line. */
    static final class NoiseOptions {
        @Option(
                names = "--arw",
                paramLabel = "X[,Y,Z]",
                split = ",",
                hideParamSyntax = true,
                description = "Gyro angle random walk in arcsec/sqrt(s), for all axes or for each.")
        List<String> arw = new ArrayList<>();

        @Option(
                names = "--set",
                paramLabel = "FIGURE=VALUE",
                description = "Any noise figure, by its name in a table's head, such as star_interval_s=20.")
        Map<String, String> figures = new LinkedHashMap<>();

        NoiseFigures over(NoiseFigures base) {
            if (arw.size() == 2 || arw.size() > 3) {
                throw Place.of("--arw")
                        .error(
                                arw.size() + " values are given",
                                "Give one, or three with commas between them and decimal points");
            }
            NoiseFigures noise = base;
            for (int axis = 0; axis < 3 && !arw.isEmpty(); axis++) {
                noise = noise.with(NoiseFigure.ARW.get(axis).key(), arw.get(axis % arw.size()), Place.of("--arw"));
            }
            for (Map.Entry<String, String> figure : figures.entrySet()) {
                noise = noise.with(figure.getKey(), figure.getValue(), Place.of("--set"));
            }
            return noise;
        }
    }

    /** {@code hiprig gains design}. */
    @Command(
            name = "design",
            sortOptions = false,
            description = "Makes a gain table from noise figures. Those not given are the reference spacecraft's.")
    static final class Design extends Subcommand {
        @Option(names = "--filter", paramLabel = "three-gyro|two-gyro", description = "Default: three-gyro.")
        String filter = "three-gyro";

        @Option(
                names = "--gate",
                paramLabel = "narrow|extended",
                description = "The gate that will use the table. Default: narrow.")
        String gate = "narrow";

        @Mixin
        NoiseOptions noise = new NoiseOptions();

        @Option(
                names = "--out",
                paramLabel = "FILE",
                description = "Write the table there, and print its check. Default: print the table.")
        @Nullable
        Path file;

        @Option(names = "--force", description = "Replace that file if it exists.")
        boolean force;

        @Override
        public Integer call() throws IOException {
            OutputOptions.requireNew(file, force);
            GainTable table = GainDesigner.design(
                    Words.constant(filter, GainTable.FILTERS, "filter", Place.of("--filter")),
                    Words.constant(gate, List.of(Gate.values()), "gate", Place.of("--gate")),
                    noise.over(NoiseFigures.REFERENCE));
            if (file == null) {
                GainFile.write(table).lines().forEach(out()::println);
                return report(table, table.noise(), err());
            }
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            Files.writeString(file, GainFile.write(table));
            return report(table, table.noise(), out());
        }
    }

    /** {@code hiprig gains check}. */
    @Command(
            name = "check",
            sortOptions = false,
            description =
                    "Gives a table's stability and predicted accuracy, for the noise figures in its head or those given. Exits 1 if it is unstable.")
    static final class Verify extends Subcommand {
        @Parameters(paramLabel = "TABLE", description = "A file, or a shipped table such as two-gyro-narrow.")
        String name = "";

        @Mixin
        NoiseOptions noise = new NoiseOptions();

        @Override
        public Integer call() {
            GainTable table = GainFile.shipped(name).orElseGet(() -> GainFile.read(Path.of(name)));
            return report(table, noise.over(table.noise()), out());
        }
    }

    private GainsCommand() {}

    private static int report(GainTable table, NoiseFigures noise, PrintWriter out) {
        GainCheck check = GainCheck.of(table, noise);
        out.printf(
                Locale.ROOT,
                "%s filter, %s set: %s in mean square (spectral radius %.7f)%n",
                Field.label(table.filter()),
                Field.label(table.set()),
                check.isStable() ? "stable" : "UNSTABLE",
                check.spectralRadius());
        if (!check.isStable()) {
            return Main.CHECK_FAILED;
        }
        List<Double> rms = check.rmsArcsec();
        out.printf(
                Locale.ROOT,
                "predicted rms error, arcsec: phi %.3f, theta %.3f, psi %.3f%n",
                rms.get(0),
                rms.get(1),
                rms.get(2));
        out.printf(Locale.ROOT, "the slowest error falls by a factor e in %.0f s%n", check.settlingS());
        return 0;
    }
}
