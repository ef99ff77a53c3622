package org.hiprig.hipparcos.internal.wiring;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hiprig.bridge.internal.Link;
import org.hiprig.bridge.internal.LinkException;
import org.hiprig.bridge.internal.Transport;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.protocols.ColumnProtocol;
import org.hiprig.drivers.internal.protocols.Emulable;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.hipparcos.internal.keys.DeviceSetup;
import org.hiprig.hipparcos.internal.keys.GyroKeys;
import org.hiprig.hipparcos.internal.keys.SensorMode;
import org.hiprig.hipparcos.internal.scan.ScanningLaw;
import org.hiprig.hipparcos.internal.setup.WorldSetup;
import org.hiprig.hipparcos.internal.spacecraft.Spacecraft;
import org.hiprig.hipparcos.internal.spacecraft.devices.GyroTriad;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/** A streaming sensor emulated in this process. In a paced run it sends on time; in lock-step, a cycle's worth at once. */
final class EmulatedStreamChannel extends StreamChannel {
    /** In lock-step no more than this is under way, so that no socket or terminal overflows. */
    private static final int WINDOW_BYTES = 4096;

    private static final int WINDOW_BURSTS = 32;
    private static final long PATIENCE_NANOS = 30_000_000_000L;

    private final StreamSource source;
    private final Link deviceEnd;
    private final ByteArrayOutputStream gathered = new ByteArrayOutputStream();
    private Vec3 knownDrift = Vec3.ZERO;
    private int sentBytes;

    EmulatedStreamChannel(LinkContext context, DeviceSetup setup, Emulable protocol, Transport transport) {
        super(context, setup, protocol);
        source = device == Device.GYROS
                ? gyro(protocol, setup)
                : starSensor((ColumnProtocol) protocol, setup.settings());
        Link wire = context.links().pair(transport, this, (bytes, nanos) -> {}).deviceEnd();
        deviceEnd = faults.impair(bytes -> {
            sentBytes += context.isPaced() ? 0 : bytes.length;
            wire.send(bytes);
        });
    }

    private StreamSource gyro(Emulable protocol, DeviceSetup setup) {
        Scenario scenario = context.scenario();
        Spacecraft spacecraft = context.world().spacecraft();
        Quat mounting = scenario.get(GyroKeys.MOUNTING);
        GyroTriad unit =
                new GyroTriad(WorldSetup.design(scenario).gyros(), spacecraft.faults(), scenario.get(RunKeys.SEED));
        boolean onDesk = scenario.get(GyroKeys.MODE) == SensorMode.OVERLAY;
        Vec3 scan = mounting.unrotate(Vec3.Z.times(ScanningLaw.SCAN_RATE));
        knownDrift = onDesk ? Vec3.ZERO : mounting.rotate(unit.rateError(scan));
        return new GyroStream(
                protocol.gyroEncoder(setup.settings()),
                unit,
                onDesk ? GyroStream.ON_A_DESK::times : tS -> mounting.unrotate(spacecraft.turnedAt(tS)),
                -leadS(),
                scenario);
    }

    private StreamSource starSensor(ColumnProtocol protocol, Map<String, String> settings) {
        World world = context.world();
        BiFunction<Message, Double, byte[]> encoder = protocol.encoder(settings)::frames;
        if (protocol.columns(settings).hasCounts()) {
            return timeS -> rawLines(encoder, world.spacecraft().countsSample(), timeS);
        }
        return timeS -> List.of(new StreamSource.Burst(
                timeS, encoder.apply(Objects.requireNonNull(world.sample(device, world.cycle())), timeS)));
    }

    /** The counts go out with their last sample, in pieces that fit any link. */
    private static List<StreamSource.Burst> rawLines(
            BiFunction<Message, Double, byte[]> encoder, CountsSample counts, double timeS) {
        double lastS = timeS - (CountsSample.LAG + 1) / 600.0;
        byte[] lines = encoder.apply(counts, lastS);
        return IntStream.iterate(0, at -> at < lines.length, at -> at + 1024)
                .mapToObj(at ->
                        new StreamSource.Burst(lastS, Arrays.copyOfRange(lines, at, Math.min(lines.length, at + 1024))))
                .toList();
    }

    /** What a calibration before the run would have found of the unit's drift, in body axes. */
    Vec3 knownDrift() {
        return knownDrift;
    }

    @Override
    void worldAdvanced() {
        List<StreamSource.Burst> bursts =
                source.until(Cycle.startS(context.world().cycle()));
        if (context.isPaced()) {
            bursts.forEach(burst -> context.links()
                    .inbox()
                    .at(context.pacer().nanosAt(burst.timeS()), () -> deviceEnd.send(burst.bytes())));
            return;
        }
        for (int i = 0; i < bursts.size(); i++) {
            deviceEnd.send(bursts.get(i).bytes());
            boolean windowFull = sentBytes - gathered.size() >= WINDOW_BYTES || i % WINDOW_BURSTS == 0;
            if ((windowFull || i == bursts.size() - 1)
                    && !context.links()
                            .inbox()
                            .workUntil(() -> gathered.size() >= sentBytes, System.nanoTime() + PATIENCE_NANOS)) {
                throw new LinkException(address, "the emulated stream has stalled for 30 s", "Try --link direct");
            }
        }
        // All of it counts as arriving with its last frame, so that the kind of link changes nothing.
        if (!bursts.isEmpty()) {
            driver.receive(
                    gathered.toByteArray(), false, bursts.get(bursts.size() - 1).timeS());
        }
        gathered.reset();
        sentBytes = 0;
    }

    @Override
    public void received(byte[] bytes, long nanos) {
        if (context.isPaced()) {
            super.received(bytes, nanos);
        } else {
            gathered.writeBytes(bytes);
        }
    }

    @Override
    boolean hasSamples() {
        return !context.isPaced() || super.hasSamples();
    }
}
