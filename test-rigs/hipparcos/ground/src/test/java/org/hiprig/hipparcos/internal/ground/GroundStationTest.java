package org.hiprig.hipparcos.internal.ground;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hiprig.hipparcos.internal.ground.attitude.Calibration;
import org.hiprig.hipparcos.internal.ground.attitude.KnownDynamics;
import org.hiprig.hipparcos.internal.ground.attitude.KnownSky;
import org.hiprig.hipparcos.internal.scan.ScanningLaw;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.dictionary.ViewField;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Epoch;
import org.hiprig.sky.internal.StarCatalogue;
import org.hiprig.sky.internal.Vec3;
import org.junit.jupiter.api.Test;

class GroundStationTest {
    private static final ScanningLaw LAW = new ScanningLaw(new Epoch(Instant.parse("1992-07-11T00:00:00Z")), 0.7);

    private static final KnownDynamics KNOWN = new KnownDynamics(
            KnownSky.ideal(LAW), new Vec3(542, 617, 495), Calibration.NONE, timeS -> Vec3.X.times(4e7));

    private final List<CommandRequest> sent = new ArrayList<>();

    @Test
    void eachStarOnFileIsACatalogueStarAtItsSlitAtItsTime() {
        StarCatalogue catalogue = StarCatalogue.bundled();
        List<StarFileMaker.Entry> entries =
                new StarFileMaker(catalogue, KnownSky.ideal(LAW), 9).between(5000, 5280, 1.1);
        assertThat(entries)
                .hasSizeGreaterThan(15)
                .isSortedAccordingTo(Comparator.comparingDouble(StarFileMaker.Entry::timeS));
        for (StarFileMaker.Entry entry : entries) {
            Vec3 inSky = LAW.attitude(entry.timeS(), 1.1)
                    .rotate(Vec3.direction(
                            Math.toRadians(entry.field() == ViewField.PRECEDING ? 29 : -29), entry.zeta()));
            assertThat(IntStream.range(0, catalogue.size())
                            .anyMatch(star -> catalogue
                                            .star(star)
                                            .direction()
                                            .minus(inSky)
                                            .norm()
                                    < 0.01 * Angles.ARCSEC))
                    .isTrue();
        }
    }

    @Test
    void itSendsOnlyWhileTelemetryComesAndNoMoreThanTheQueueHolds() {
        List<CommandRequest> plan = LongStream.range(1000, 1100)
                .mapToObj(cycle -> new CommandRequest(Telecommand.STOP_SPY, cycle))
                .toList();
        GroundStation station = new GroundStation(StarCatalogue.bundled(), KNOWN, 9, 0, plan, 20, (step, detail) -> {});
        station.preload(sent::add);
        assertThat(sent).filteredOn(command -> command.cycle() > 0).hasSizeBetween(41, 64);
        sent.clear();
        station.work(1010, List.of(), sent::add);
        assertThat(sent).isEmpty();
        station.work(1010, housekeeping(0), sent::add);
        assertThat(sent)
                .filteredOn(command -> command.command() == Telecommand.STOP_SPY)
                .hasSize(30);
    }

    @Test
    void aNewOmega0InTelemetryBringsANewStarFile() {
        GroundStation station =
                new GroundStation(StarCatalogue.bundled(), KNOWN, 9, 0, List.of(), 20, (step, detail) -> {});
        station.preload(command -> {});
        station.work(50, housekeeping(12), sent::add);
        assertThat(sent.get(0).command()).isEqualTo(Telecommand.CLEAR_STARS);
        assertThat(sent)
                .filteredOn(command -> command.command() == Telecommand.LOAD_STARS)
                .first()
                .satisfies(load -> assertThat(load.values()[0]).isBetween(74.0, 150.0));
    }

    private static List<TelemetryPacket> housekeeping(double omega0Deg) {
        double[] values = new double[Housekeeping.values().length];
        values[Housekeeping.OMEGA0.ordinal()] = omega0Deg;
        return List.of(new TelemetryPacket(TelemetryType.HOUSEKEEPING, 0, values));
    }
}
