package org.hiprig.cli.internal;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.analysis.steps.RawCounts;
import org.hiprig.hipparcos.internal.analysis.steps.RunData;
import org.hiprig.hipparcos.internal.analysis.steps.StepPages;
import org.hiprig.hipparcos.internal.analysis.steps.TimeRange;
import org.hiprig.hipparcos.internal.ground.attitude.AttitudeFilter;
import org.hiprig.hipparcos.internal.ground.attitude.AttitudeSolver;
import org.hiprig.hipparcos.internal.ground.attitude.Calibrator;
import org.hiprig.hipparcos.internal.ground.attitude.PhaseFinder;
import org.hiprig.hipparcos.internal.ground.attitude.Sighting;
import org.hiprig.hipparcos.internal.ground.attitude.SlitDistinction;
import org.hiprig.hipparcos.internal.keys.SkyKeys;
import org.hiprig.hipparcos.internal.keys.SkySetup;
import org.hiprig.hipparcos.internal.photometry.Detection;
import org.hiprig.hipparcos.internal.photometry.TransitDetector;
import org.hiprig.hipparcos.internal.scan.ScanningLaw;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Table;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.output.internal.text.Json;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hiprig ground}. */
@Command(
        name = "ground",
        description = "The ground's processing, a step at a time.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            GroundCommand.Rate.class,
            GroundCommand.Slits.class,
            GroundCommand.Phase.class,
            GroundCommand.Attitude.class,
            GroundCommand.Calibrate.class,
            AlignmentCommand.class,
            SpinAxisCommand.class
        })
final class GroundCommand {
    private GroundCommand() {}

    /** {@code hiprig ground scan-rate}. */
    @Command(
            name = "scan-rate",
            sortOptions = false,
            description = "Prints the scan rate of each transit in raw counts (t_s,bt,vt at 600 Hz).")
    static final class Rate extends GroundStep {
        @Option(
                names = "--method",
                paramLabel = "likelihood|folded",
                description = "Default: likelihood. Folded is the method of 1992.")
        String method = "likelihood";

        @Override
        int work(Consumer<Supplier<String>> page) {
            List<Detection> transits = new ArrayList<>();
            long breaks = RawCounts.detect(
                    Flights.USUAL,
                    source,
                    range(),
                    Words.constant(method, List.of(TransitDetector.Method.values()), "method", Place.of("--method")),
                    transits::add);
            if (breaks > 0) {
                err().println(source + ": the time stamps break " + breaks
                        + " times; no transit is taken across a break");
            }
            print(
                    List.of("t_s", "rate_arcsec_s", "sigma_arcsec_s", "vt_mag", "bt_mag"),
                    transits.stream().map(transit -> new double[] {
                        rounded(transit.timeS(), 1e6),
                        rounded(transit.rateArcsecS(), 1e5),
                        rounded(transit.sigmaArcsecS(), 1e5),
                        rounded(transit.vtMag(), 1e3),
                        rounded(transit.btMag(), 1e3)
                    }));
            page.accept(() -> StepPages.scanRate(source.toString(), transits));
            return 0;
        }
    }

    /** {@code hiprig ground slits}. */
    @Command(
            name = "slits",
            sortOptions = false,
            description = "Pairs chevron and vertical transits, and prints each star's height over the scan plane.")
    static final class Slits extends GroundStep.WithTransits {
        @Override
        int work(Consumer<Supplier<String>> page) {
            RunData data = data();
            double rateArcsecS =
                    AttitudeSolver.scanRate(data.frames(), data.transits()).arcsecS();
            List<Sighting> sightings = SlitDistinction.of(data.transits(), rateArcsecS);
            print(
                    List.of("t_s", "delay_s", "abs_zeta_arcsec", "vt_mag", "bt_mag"),
                    sightings.stream().map(sighting -> new double[] {
                        rounded(sighting.timeS(), 1e6),
                        rounded(sighting.delayS(), 1e6),
                        rounded(sighting.absZeta(rateArcsecS), 100),
                        rounded(sighting.vtMag(), 1e3),
                        rounded(sighting.btMag(), 1e3)
                    }));
            page.accept(() -> StepPages.slits(source.toString(), sightings, rateArcsecS));
            return 0;
        }
    }

    /** {@code hiprig ground phase}. */
    @Command(
            name = "phase",
            sortOptions = false,
            description = "Finds Omega0 from transits (t_s,vt_mag,bt_mag) or counts. Exits 1 if there is no match.")
    static final class Phase extends GroundStep.WithTransits {
        @Option(names = "--json", description = "Print JSON.")
        boolean json;

        @Override
        int work(Consumer<Supplier<String>> page) {
            PhaseFinder.Search search = solve(scenario(), track -> {})
                    .phase()
                    .orElse(new PhaseFinder.Search(() -> new double[360], Optional.empty()));
            Optional<PhaseFinder.Match> match = search.match();
            String verdict = match.map(found ->
                            "Omega0 is " + rounded(found.omega0Deg(), 1e3) + " deg at " + Math.round(found.timeS())
                                    + " s, by " + found.stars().size() + " stars; scan rate "
                                    + rounded(found.rateArcsecS(), 100) + " arcsec/s")
                    .orElse("no match");
            out().println(
                            !json
                                    ? verdict
                                    : Json.text(Json.object("match", match.isPresent())
                                                    .with(
                                                            "omega0_deg",
                                                            match.map(PhaseFinder.Match::omega0Deg)
                                                                    .orElse(Double.NaN))
                                                    .with(
                                                            "t_s",
                                                            match.map(PhaseFinder.Match::timeS)
                                                                    .orElse(Double.NaN))
                                                    .with(
                                                            "rate_arcsec_s",
                                                            match.map(PhaseFinder.Match::rateArcsecS)
                                                                    .orElse(Double.NaN))
                                                    .with(
                                                            "stars",
                                                            match.map(found -> found.stars()
                                                                            .size())
                                                                    .orElse(0))
                                                    .with(
                                                            "histogram",
                                                            Arrays.stream(search.histogram()
                                                                            .get())
                                                                    .mapToObj(votes -> rounded(votes, 100))
                                                                    .toList()))
                                            .stripTrailing());
            page.accept(() -> StepPages.phase(source.toString(), search, verdict));
            return match.isPresent() ? 0 : Main.CHECK_FAILED;
        }
    }

    /** {@code hiprig ground attitude}. */
    @Command(
            name = "attitude",
            sortOptions = false,
            description =
                    "Identifies the stars and prints the nine-state filter's attitude for each cycle. Exits 1 if the stars cannot be told.")
    static final class Attitude extends GroundStep.WithTransits {
        private static final List<String> COLUMNS = List.of(
                "t_s",
                "phi_arcsec",
                "theta_arcsec",
                "psi_arcsec",
                "wx_arcsec_s",
                "wy_arcsec_s",
                "wz_arcsec_s",
                "sigma_x_arcsec",
                "sigma_y_arcsec",
                "sigma_z_arcsec",
                "dx_arcsec_s",
                "dy_arcsec_s",
                "dz_arcsec_s",
                "qx",
                "qy",
                "qz",
                "qw");

        private record Estimate(double timeS, Quat attitude, Vec3 rate, Vec3 drift, Vec3 sigma) {}

        @Override
        int work(Consumer<Supplier<String>> page) {
            if (telemetry == null && !RunData.isRun(source)) {
                throw Place.of("--telemetry")
                        .error(
                                "the filter needs gyro readings",
                                "Name a file with t_s, gyro_1_arcsec and gyro_2_arcsec");
            }
            Scenario scenario = scenario();
            List<Estimate> estimates = new ArrayList<>();
            AttitudeSolver.Solution solution = solve(
                    scenario,
                    track -> estimates.add(new Estimate(
                            track.frame().timeS(),
                            track.filter().attitude(),
                            track.filter().rate(),
                            track.filter().drift(),
                            track.filter().sigma(AttitudeFilter.ANGLE))));
            if (solution.track().isEmpty()) {
                err().println(
                                "no match: the stars of this stretch cannot be told. Give a longer one, and check the epoch.");
                return Main.CHECK_FAILED;
            }
            double omega0 = Math.toRadians(solution.phase()
                    .flatMap(PhaseFinder.Search::match)
                    .orElseThrow()
                    .omega0Deg());
            ScanningLaw law = SkySetup.law(scenario);
            List<double[]> rows = estimates.stream()
                    .map(estimate -> Stream.of(
                                    new double[] {estimate.timeS},
                                    law.attitude(estimate.timeS, omega0)
                                            .inverse()
                                            .times(estimate.attitude)
                                            .errorAngles()
                                            .times(1 / Angles.ARCSEC)
                                            .toArray(),
                                    estimate.rate.toArray(),
                                    estimate.sigma.toArray(),
                                    estimate.drift.toArray(),
                                    new double[] {
                                        estimate.attitude.x(),
                                        estimate.attitude.y(),
                                        estimate.attitude.z(),
                                        estimate.attitude.w()
                                    })
                            .flatMapToDouble(Arrays::stream)
                            .toArray())
                    .toList();
            print(COLUMNS, rows.stream());
            page.accept(() -> StepPages.attitude(
                    source.toString(), rows, solution.track().get().identified()));
            return 0;
        }
    }

    /** {@code hiprig ground calibrate}. */
    @Command(
            name = "calibrate",
            sortOptions = false,
            description =
                    "Finds Ad, Bd and the z thrusters' strength from a locked filter's psi (t_s,est_psi_arcsec,on_z_rtc). By default it takes the first four hours.")
    static final class Calibrate extends GroundStep.WithSky {
        private static final double LONGEST_S = 4 * 3600;

        @Override
        int work(Consumer<Supplier<String>> page) {
            Scenario scenario = scenario();
            double fromS = Math.max(0, range().fromS());
            TimeRange range = new TimeRange(fromS, Math.min(range().toS(), fromS + (to == null ? 1 : 6) * LONGEST_S));
            Calibrator calibrator = new Calibrator(SkySetup.law(scenario));
            Table.read(
                    Files.isDirectory(source) ? source.resolve(RunFolder.TELEMETRY) : source,
                    List.of("t_s", "est_psi_arcsec", "on_z_rtc"),
                    row -> {
                        if (range.holds(row.number("t_s"))
                                && !row.text("est_psi_arcsec").isEmpty()) {
                            calibrator.add(
                                    Math.round(row.number("t_s") / Cycle.SECONDS),
                                    row.number("est_psi_arcsec"),
                                    row.number("on_z_rtc"),
                                    row.text("omega0_deg").isEmpty()
                                            ? scenario.get(SkyKeys.OMEGA0_DEG)
                                            : row.number("omega0_deg"));
                        }
                    });
            Calibrator.Result result = calibrator
                    .fit()
                    .orElseThrow(() -> Place.of(source)
                            .error("there is under 1.5 h of psi with a row for each cycle", "Give a longer stretch"));
            StepPages.figures(result).forEach(figure -> out().println(figure.line()));
            page.accept(() -> StepPages.calibration(source.toString(), result));
            return 0;
        }
    }

    private static double rounded(double value, double perUnit) {
        return Math.rint(value * perUnit) / perUnit;
    }
}
