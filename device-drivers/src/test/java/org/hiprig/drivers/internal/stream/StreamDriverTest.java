package org.hiprig.drivers.internal.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hiprig.drivers.Protocol;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.protocols.Emulable;
import org.hiprig.drivers.internal.protocols.Kvh1750;
import org.hiprig.drivers.internal.protocols.LineProtocol;
import org.hiprig.drivers.internal.protocols.Settings;
import org.hiprig.drivers.internal.protocols.Stim300;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StreamDriverTest {
    private static final double T = 16.0 / 15.0;
    private static final double ARCSEC = Math.PI / 648_000;

    /**
     * Streams a true angle through a driver, with the arrival times that {@code arrival} gives (NaN: lost).
     * Returns each cycle's angle in arcsec, less the true one; NaN where the driver had none.
     */
    private static double[] errors(
            StreamDriver driver,
            Emulable.GyroEncoder encoder,
            double clockPpm,
            DoubleUnaryOperator angle,
            DoubleUnaryOperator arrival,
            int cycles) {
        double periodS = 1 / (encoder.rateHz() * (1 + clockPpm / 1e6));
        double[] errors = new double[cycles];
        long frame = 1;
        for (int cycle = 0; cycle < cycles; cycle++) {
            double cycleS = 2 + cycle * T;
            for (; (double) frame * periodS < cycleS + 0.02; frame++) {
                double madeS = (double) frame * periodS;
                byte[] bytes = encoder.frame(new double[] {0, 0, angle.applyAsDouble(madeS) * ARCSEC});
                double arrivedS = arrival.applyAsDouble(madeS);
                if (!Double.isNaN(arrivedS)) {
                    driver.receive(bytes, false, arrivedS);
                }
            }
            driver.settle();
            double[] angles = driver.anglesAt(cycleS);
            errors[cycle] = angles[2] / ARCSEC - angle.applyAsDouble(cycleS);
        }
        return errors;
    }

    private static StreamDriver driver(Protocol protocol, Map<String, String> settings) {
        return new StreamDriver(
                protocol.decoder(settings),
                StreamDriver.Setup.usual(new Settings(settings).device()),
                (finding, text) -> {},
                seconds -> {});
    }

    @Test
    void aTwoKilohertzStreamIsSummedToItsLastCount() {
        Map<String, String> settings = Map.of("unit", "increment");
        double[] errors = errors(
                driver(new Stim300(), settings),
                new Stim300().gyroEncoder(settings),
                0,
                t -> 168.75 * t + 500 * Math.sin(t),
                t -> t,
                60);
        assertThat(Arrays.stream(errors)).allMatch(error -> Math.abs(error) < 3600 * 0x1p-21);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-300, 0, 80})
    void offsetAndDriftOfTheDevicesClockAreFoundThroughJitter(double ppm) {
        Random random = new Random(1);
        StreamDriver driver = driver(new Kvh1750(), Map.of());
        double[] errors = errors(
                driver,
                new Kvh1750().gyroEncoder(Map.of()),
                ppm,
                t -> 168.75 * t,
                t -> t + 0.016 * random.nextDouble(),
                200);
        assertThat(driver.clock().driftPpm()).isCloseTo(ppm, within(1.0));
        assertThat(Arrays.stream(errors).skip(10)).allMatch(error -> Math.abs(error) < 0.02);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.03, 0.128, 0.24, 7.3})
    void anOutageIsMissingAndThenMadeUpHoweverOftenTheCounterWrapped(double seconds) {
        double[] errors = errors(
                driver(new Kvh1750(), Map.of()),
                new Kvh1750().gyroEncoder(Map.of()),
                0,
                t -> 168.75 * t,
                t -> t > 10.2 && t < 10.2 + seconds ? Double.NaN : t,
                30);
        assertThat(Arrays.stream(errors)).allMatch(error -> Double.isNaN(error) || Math.abs(error) < 0.01);
        assertThat(Arrays.stream(errors).filter(Double::isNaN).count())
                .isBetween((long) (seconds / T), (long) (seconds / T) + 3);
    }

    @Test
    void aDeviceThatStartsAgainLosesNoAngle() {
        StreamDriver driver = driver(new LineProtocol(), Map.of("unit", "rad/s", "rate_hz", "10"));
        for (int tenth = 1; tenth <= 200; tenth++) {
            driver.receive(
                    ((tenth < 100 ? 500 + tenth / 10.0 : tenth / 10.0 - 10) + ",0,0,0.001\n")
                            .getBytes(StandardCharsets.US_ASCII),
                    false,
                    tenth / 10.0);
            driver.settle();
        }
        assertThat(driver.anglesAt(20)[2]).isCloseTo(0.02, within(1e-9));
    }

    @Test
    void aTransitIsDeliveredOnceInItsCycleAndNeverWhenStale() {
        StreamDriver driver = driver(new LineProtocol(), Map.of("device", "star_mapper"));
        driver.receive("100.0,7,7,5\n100.0,8,8,0.25\n100.0,8,8,0.25\n".getBytes(StandardCharsets.US_ASCII), false, 9.9);
        driver.receive("100.13,9,9,0\n".getBytes(StandardCharsets.US_ASCII), false, 10.03);
        List<List<Double>> ages = DoubleStream.of(10, 11, 12)
                .mapToObj(timeS -> {
                    SensorInputs inputs = new SensorInputs();
                    driver.settle();
                    driver.deliverSightings(timeS, inputs);
                    return IntStream.range(0, inputs.transits())
                            .mapToObj(i -> Math.rint(1000 * inputs.transitAgeS(i)))
                            .toList();
                })
                .toList();
        assertThat(ages).containsExactly(List.of(350.0), List.of(970.0), List.of());
    }

    /** Streams a steady rate from a unit whose lines come at {@code trueHz}; returns the last cycle's angle in arcsec, and the findings. */
    private static Map.Entry<Double, List<String>> steady(String settings, double trueHz, IntFunction<String> line) {
        List<String> found = new ArrayList<>();
        StreamDriver driver = new StreamDriver(
                new LineProtocol()
                        .decoder(Arrays.stream(settings.split(" "))
                                .map(setting -> setting.split("=", 2))
                                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]))),
                StreamDriver.Setup.usual(Device.GYROS),
                (finding, text) -> found.add(text),
                seconds -> {});
        Random jitter = new Random(1);
        double[] angles = new double[30];
        for (int cycle = 0, frame = 0; cycle < angles.length; cycle++) {
            for (; frame / trueHz < 1 + cycle * T; frame++) {
                driver.receive(
                        (line.apply(frame) + "\n").getBytes(StandardCharsets.US_ASCII),
                        false,
                        (frame + jitter.nextDouble()) / trueHz);
            }
            driver.settle();
            angles[cycle] = driver.anglesAt(1 + cycle * T)[2] / ARCSEC;
        }
        return Map.entry(angles[29] - angles[28], found);
    }

    @Test
    void aRateGyrosClockErrorIsNoScaleError() {
        Map.Entry<Double, List<String>> run =
                steady("unit=arcsec/s time_unit=ms", 100, frame -> Math.round(frame * 10.05) + ",0,0,168.75");
        assertThat(run.getKey()).isCloseTo(180, within(1e-6));
        assertThat(run.getValue()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"104, arcsec/s, 168.75", "91, arcsec/s, 168.75", "104, arcsec, 1.6225961538"})
    void framesAtAnotherRateThanDeclaredAreReportedAndFollowed(int hz, String unit, String value) {
        Map.Entry<Double, List<String>> run =
                steady("columns=x,y,z rate_hz=100 unit=" + unit, hz, frame -> "0,0," + value);
        assertThat(run.getKey()).isCloseTo(180, within(0.05));
        assertThat(run.getValue()).singleElement().asString().containsPattern("come at " + hz + "(\\.[01])? Hz");
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 1000})
    void stampsInTheWrongUnitAreNamedAndNothingIsDelivered(int hz) {
        Map.Entry<Double, List<String>> run = steady("unit=deg/s", hz, frame -> frame * 1000 / hz + ",0,0,1");
        assertThat(run.getKey()).isNaN();
        assertThat(run.getValue()).singleElement().asString().contains("1,000 times too fast");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-40, -0.5, 0.5, 40})
    void oneBadStampOnALiveLinkCostsOneFrame(double errorS) {
        Map.Entry<Double, List<String>> run = steady(
                "unit=total-arcsec",
                100,
                frame -> 100 + frame / 100.0 + (frame == 3150 ? errorS : 0) + ",0,0," + frame * 1.6875);
        assertThat(run.getKey()).isCloseTo(180, within(0.05));
        assertThat(run.getValue()).singleElement().asString().startsWith("one frame is lost");
    }
}
