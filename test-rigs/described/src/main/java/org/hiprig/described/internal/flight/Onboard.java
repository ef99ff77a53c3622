package org.hiprig.described.internal.flight;

import java.time.Instant;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.described.internal.cycle.Columns;
import org.hiprig.described.internal.keys.VehicleKeys;
import org.hiprig.input.internal.ClassPath;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.obsw.internal.described.DataSheet;
import org.hiprig.obsw.internal.described.Description;
import org.hiprig.obsw.internal.described.executive.DescribedExecutive;
import org.hiprig.output.internal.text.Sha256;
import org.hiprig.physics.internal.Inertia;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Igrf;

/** Tells flight software about the spacecraft, and powers up the built-in one. */
public final class Onboard {
    /** The degree to which the field is known on board. The rest is under 15 nT at 400 km. */
    private static final int FIELD_DEGREE = 10;

    private Onboard() {}

    private static final class Digest {
        static final String SHA256 = Sha256.of(
                ClassPath.files(name -> true, "org/hiprig/obsw/internal/described", DescribedExecutive.class)
                        .values()
                        .stream()
                        .map(Sha256::of)
                        .collect(Collectors.joining()));
    }

    public static FlightSoftware.Factory builtIn(Scenario scenario) {
        return new FlightSoftware.Factory(
                () -> new FlightSoftware.Identity("the built-in flight software", Digest.SHA256),
                () -> new DescribedExecutive(description(scenario)));
    }

    public static Description description(Scenario scenario) {
        Inertia inertia = scenario.get(VehicleKeys.INERTIA);
        Instant epoch = scenario.get(RunKeys.EPOCH);
        Columns columns = new Columns(scenario);
        return new Description(
                scenario.period().seconds(),
                scenario.get(VehicleKeys.OUTPUT_DELAY_S),
                (double) epoch.getEpochSecond() + epoch.getNano() / 1e9,
                Stream.of(inertia.x(), inertia.y(), inertia.z())
                        .flatMapToDouble(row -> Arrays.stream(row.toArray()))
                        .toArray(),
                scenario.get(VehicleKeys.CENTRE_OF_MASS).toArray(),
                scenario.get(VehicleKeys.UNITS).stream()
                        .map(unit -> new DataSheet(unit.name(), unit.kind().name(), unit.first(), unit.nominal()))
                        .toList(),
                Igrf.coefficientsNt(scenario.epoch().year(0), FIELD_DEGREE),
                scenario.get(VehicleKeys.TELEMETRY).stream().map(Field::name).toList(),
                columns.channels().subList(columns.firstCommand(), columns.firstTelemetry()).stream()
                        .map(channel -> channel.name().substring("commands.".length()))
                        .toList());
    }
}
