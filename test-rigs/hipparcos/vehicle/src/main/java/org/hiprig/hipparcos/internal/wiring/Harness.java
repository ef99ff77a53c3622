package org.hiprig.hipparcos.internal.wiring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.bridge.internal.LinkException;
import org.hiprig.bridge.internal.Links;
import org.hiprig.bridge.internal.LockStep;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.bridge.internal.Pacer;
import org.hiprig.drivers.Protocol;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.protocols.Emulable;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.hipparcos.internal.keys.DeviceSetup;
import org.hiprig.hipparcos.internal.keys.GyroKeys;
import org.hiprig.hipparcos.internal.keys.LinkKeys;
import org.hiprig.hipparcos.internal.keys.OnboardKeys;
import org.hiprig.input.internal.InputException;
import org.hiprig.obsw.internal.hipparcos.Firing;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.vehicle.internal.flight.LinkHealth;
import org.hiprig.vehicle.internal.flight.RunObserver;
import org.jspecify.annotations.Nullable;

/** The links and drivers between the flight software and its devices, worked in lock-step or against the clock. */
public final class Harness implements AutoCloseable {
    /** In lock-step: how long an emulated device may take, and one elsewhere to start and then to answer. */
    private static final long EMULATED_NANOS = 30_000_000_000L;

    private static final long FIRST_ANSWER_NANOS = 10_000_000_000L;
    private static final long LIVE_NANOS = Pace.REAL_TIME.nanos(2 * Cycle.SECONDS);
    /** A faster pace shrinks the input window, but not below what a busy machine needs. */
    private static final long LEAST_WINDOW_NANOS = 20_000_000;

    private final LinkContext context;
    private final List<DeviceChannel> channels = new ArrayList<>();

    /** The same, for the loops of every cycle. */
    private final DeviceChannel[] sensing;

    private final PolledChannel thrusters;
    private final @Nullable PolledChannel mapper;
    private final @Nullable RateTable rateTable;
    private final long windowNanos;
    private final long retryNanos;

    /** Opens every link. */
    public Harness(Scenario scenario, World world, Pace pace, RunObserver observer) {
        Links links = new Links();
        context = new LinkContext(scenario, world, links, new Pacer(pace, links.inbox()), observer);
        try {
            connect(DeviceSetup.of(scenario));
            rateTable = scenario.find(LinkKeys.RATE_TABLE)
                    .map(address -> new RateTable(links.connect(address, (bytes, nanos) -> {}), world))
                    .orElse(null);
        } catch (LinkException | InputException e) {
            channels.forEach(DeviceChannel::close);
            links.close();
            throw e;
        }
        thrusters = polled().filter(channel -> channel.devices.contains(Device.THRUSTERS))
                .findFirst()
                .orElseThrow();
        mapper = polled().filter(channel -> channel.devices.contains(Device.STAR_MAPPER))
                .findFirst()
                .orElse(null);
        sensing = channels.toArray(DeviceChannel[]::new);
        retryNanos = polled().mapToLong(PolledChannel::retryNanos).max().orElseThrow();
        windowNanos = Math.max(
                pace.nanos(scenario.get(LinkKeys.INPUT_WINDOW_MS) / 1000),
                Math.min(LEAST_WINDOW_NANOS, pace.nanos(Cycle.SECONDS / 4)));
        world.onLinkTrouble((trouble, holds) -> channels.stream()
                .filter(channel -> !Collections.disjoint(channel.devices, trouble.devices()))
                .forEach(channel -> channel.faults.set(trouble.fault(), holds)));
    }

    /** Polled devices that name the same real link share it. */
    private void connect(List<DeviceSetup> setups) {
        Map<LinkAddress, Set<Device>> shared = new LinkedHashMap<>();
        for (DeviceSetup setup : setups) {
            Protocol protocol = setup.protocol();
            if (protocol == null && setup.isLive()) {
                shared.computeIfAbsent(setup.link(), link -> EnumSet.noneOf(Device.class))
                        .add(setup.device());
            } else if (protocol == null) {
                channels.add(new PolledChannel(context, EnumSet.of(setup.device()), setup.link()));
            } else if (setup.link() instanceof LinkAddress.Emulated emulated) {
                channels.add(new EmulatedStreamChannel(context, setup, (Emulable) protocol, emulated.transport()));
            } else if (setup.link() instanceof LinkAddress.Capture capture) {
                channels.add(new StreamChannel.Captured(context, setup, protocol, capture.file()));
            } else {
                channels.add(new StreamChannel.Live(context, setup, protocol));
            }
        }
        shared.forEach((link, devices) -> channels.add(new PolledChannel(context, devices, link)));
        // A single unit overrides what the other gyros' link has delivered.
        channels.sort(Comparator.comparing(channel -> channel instanceof StreamChannel stream && stream.unit > 0));
    }

    private Stream<PolledChannel> polled() {
        return channels.stream().filter(PolledChannel.class::isInstance).map(PolledChannel.class::cast);
    }

    public Pacer pacer() {
        return context.pacer();
    }

    /** The gyros' drift as a calibration before the run would give it: a rate in body axes. Of a real unit nothing is known. */
    public Vec3 knownGyroDrift() {
        if (channels.get(0) instanceof EmulatedStreamChannel stream && stream.device == Device.GYROS) {
            return stream.knownDrift();
        }
        Scenario scenario = context.scenario();
        return DeviceSetup.of(scenario).get(0).protocol() == null
                ? context.world()
                        .spacecraft()
                        .gyroDrift(
                                scenario.get(OnboardKeys.GYRO_SELECTION).intValue(),
                                scenario.get(GyroKeys.UNITS).stream()
                                        .mapToInt(unit -> 1 << unit.gyro())
                                        .sum())
                : Vec3.ZERO;
    }

    /** Waits for polled devices elsewhere to come up, then starts the clock early enough for the streams to settle. */
    public void start() {
        List<PolledChannel> live =
                polled().filter(channel -> !channel.isEmulated()).toList();
        double leadS = channels.stream().mapToDouble(DeviceChannel::leadS).max().orElse(0);
        context.pacer().startAt(-leadS);
        live.forEach(channel -> channel.begin(0));
        LockStep.exchange(
                context.links().inbox(),
                () -> live.forEach(DeviceChannel::request),
                () -> live.stream().allMatch(DeviceChannel::hasSamples),
                retryNanos,
                FIRST_ANSWER_NANOS);
        // What has streamed in so far was timed by a clock that starts again now; the clock mapping sees a step.
        if (!live.isEmpty()) {
            context.pacer().startAt(-leadS);
        }
        channels.forEach(DeviceChannel::worldAdvanced);
    }

    /**
     * Gathers a cycle's inputs. In a paced run, what has not come when the input window closes is missing.
     *
     * @return the star mapper's raw counts, if they are wanted, and it is polled, and it is observing
     */
    public @Nullable CountsSample sense(long cycle, boolean countsWanted, SensorInputs inputs) {
        if (mapper != null) {
            mapper.wantCounts(countsWanted);
        }
        for (DeviceChannel channel : sensing) {
            channel.begin(cycle);
        }
        boolean answered = true;
        for (DeviceChannel channel : sensing) {
            channel.request();
            answered &= channel.hasSamples();
        }
        if (!answered) {
            await(channels, () -> channels.forEach(DeviceChannel::request), DeviceChannel::hasSamples);
        }
        inputs.clear();
        for (DeviceChannel channel : sensing) {
            channel.deliver(inputs);
        }
        CountsSample counts = mapper == null || !countsWanted ? null : mapper.rawCounts();
        return counts == null || counts.vt().length == 0 ? null : counts;
    }

    /** Sends a cycle's on-times. Thrusters elsewhere cannot move the simulated body, so it is told as well. */
    public void fire(long cycle, Firing firing) {
        ThrusterCommand command =
                new ThrusterCommand(cycle, firing.rtc(Firing.X), firing.rtc(Firing.Y), firing.rtc(Firing.Z));
        thrusters.beginFiring();
        thrusters.fire(command);
        if (!thrusters.hasEcho()) {
            await(List.of(thrusters), () -> thrusters.fire(command), channel -> thrusters.hasEcho());
        }
        thrusters.endFiring(command);
        if (!thrusters.isEmulated() && !thrusters.faults.isCut()) {
            context.world().fire(command);
        }
    }

    /** After a first request, asks again until all have answered or time is up. */
    private void await(List<? extends DeviceChannel> asked, Runnable ask, Predicate<DeviceChannel> answered) {
        BooleanSupplier done = () -> {
            for (DeviceChannel channel : asked) {
                if (!answered.test(channel) && !channel.faults.isCut()) {
                    return false;
                }
            }
            return true;
        };
        long patience = context.isPaced() ? windowNanos : patienceNanos(asked);
        if (!LockStep.await(context.links().inbox(), ask, done, retryNanos, patience)
                && patience == EMULATED_NANOS
                && !context.isPaced()) {
            throw new LinkException(
                    "links",
                    "an emulated device has not answered for 30 s",
                    "Lower the probability of the link faults, or try --link direct");
        }
    }

    private static long patienceNanos(List<? extends DeviceChannel> asked) {
        long patience = EMULATED_NANOS;
        for (DeviceChannel channel : asked) {
            if (channel instanceof PolledChannel && !channel.isEmulated()) {
                patience = Math.min(patience, channel.isSilent() ? LIVE_NANOS / 4 : LIVE_NANOS);
            }
        }
        return patience;
    }

    /** Lets the emulated streams and the rate table follow the cycle that the world has just flown. */
    public void worldAdvanced() {
        for (DeviceChannel channel : sensing) {
            channel.worldAdvanced();
        }
        if (rateTable != null) {
            rateTable.publish();
        }
    }

    public List<LinkHealth> health() {
        return channels.stream().map(DeviceChannel::health).toList();
    }

    @Override
    public void close() {
        channels.forEach(DeviceChannel::close);
        context.links().close();
    }
}
