package org.hiprig.bench.internal.wiring;

import java.util.EnumSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.hiprig.bench.internal.run.RunEvent;
import org.hiprig.bench.internal.scenario.Keys;
import org.hiprig.bench.internal.scenario.Scenario;
import org.hiprig.bench.internal.setup.Schedule;
import org.hiprig.bridge.internal.Impairments;
import org.hiprig.bridge.internal.Link;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.bridge.internal.LinkException;
import org.hiprig.bridge.internal.Links;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.bridge.internal.Pacer;
import org.hiprig.bridge.internal.Receiver;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.drivers.internal.frames.FrameResponder;
import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.jspecify.annotations.Nullable;

/** Serves the simulated spacecraft and all its devices, on one link, to flight software elsewhere. */
public final class DeviceServer implements FrameResponder.Backend, AutoCloseable {
    /** These are answered at once whatever the pace, so that a client's slow start does not set the clock. */
    private static final long FREE_CYCLES = 4;
    /** The world skips no further than this for one poll. */
    private static final long LONGEST_SKIP = 1000;
    /** After the last cycle it stays to answer repeats. */
    private static final long LINGER_NANOS = 500_000_000;

    /**
     * How the session went.
     *
     * @param commanded cycles for which a thruster command came
     */
    public record Served(
            long cycles, long commanded, long firings, double pointingMaxArcmin, FrameCounts frames, long strangers) {}

    private final Scenario scenario;
    private final World world;
    private final Links links = new Links();
    private final Pacer pacer;
    private final FrameResponder responder = new FrameResponder(EnumSet.allOf(Device.class), this);
    private final String address;
    private long heardNanos = System.nanoTime();
    private long wanted;
    private long lastCommanded = -1;
    private long commanded;
    private long firings;
    private long strangers;
    private double pointingArcsec;

    /** Opens the link; plain udp means any free port on loopback, and plain serial a new pseudo-terminal. */
    public DeviceServer(Scenario scenario, LinkAddress where, Pace pace, Consumer<RunEvent> events) {
        this.scenario = scenario;
        world = new World(scenario, new Schedule(scenario), events);
        pacer = new Pacer(pace, links.inbox());
        Impairments faults = new Rack(scenario, world, links, pacer, events).impairments("served");
        world.onLinkTrouble((trouble, holds) -> faults.set(trouble.fault(), holds));
        Link link = links.offer(where, faults.impairArrivals(new Receiver() {
            @Override
            public void received(byte[] bytes, long nanos) {
                responder.received(bytes, nanos);
            }

            @Override
            public void stranger() {
                strangers++;
            }
        }));
        address = link.address().isEmpty() ? where.toString() : link.address();
        responder.answerOn(faults.impair(link));
    }

    /** What the flight software should connect to. */
    public String address() {
        return address;
    }

    /** Serves to the scenario's end. While it waits for the client, it gives up after {@code patienceS} of silence. */
    public Served serve(double patienceS) {
        long last = scenario.cycles() - 1;
        heardNanos = System.nanoTime();
        while (world.cycle() < last) {
            long next = world.cycle() + 1;
            if (pacer.pace().isPaced() && next > FREE_CYCLES) {
                awaitTurn(next);
            } else {
                awaitClient(() -> wanted >= next, patienceS);
                pacer.startAt(Cycle.startS(next));
            }
            world.step();
            pointingArcsec = Math.max(
                    pointingArcsec,
                    world.errorAnglesArcsec(scenario.get(Keys.OMEGA0_DEG)).largest());
            if (wanted <= next) {
                responder.sendSamples(next);
            }
        }
        links.inbox().workUntil(() -> lastCommanded == last, System.nanoTime() + 10 * LINGER_NANOS);
        links.inbox().workUntil(() -> false, System.nanoTime() + LINGER_NANOS);
        return new Served(scenario.cycles(), commanded, firings, pointingArcsec / 60, responder.counts(), strangers);
    }

    /** A client with a clock of its own is followed within half a cycle; one that polls early is held to the server's. */
    private void awaitTurn(long next) {
        double startS = Cycle.startS(next);
        links.inbox().workUntil(() -> false, pacer.nanosAt(startS - Cycle.SECONDS / 2));
        links.inbox().workUntil(() -> wanted >= next, pacer.nanosAt(startS + Cycle.SECONDS / 2));
    }

    private void awaitClient(BooleanSupplier asked, double patienceS) {
        long patience = Pace.REAL_TIME.nanos(patienceS);
        while (!links.inbox().workUntil(asked, heardNanos + patience)) {
            if (System.nanoTime() - heardNanos >= patience) {
                throw new LinkException(
                        address,
                        "no flight software has polled for " + Words.plain(patienceS) + " s, at cycle " + world.cycle(),
                        "Start it, or allow longer with --wait");
            }
        }
    }

    /** A poll for a cycle that has passed gets the present one's sample, from which the client can find its place. */
    @Override
    public @Nullable Message sample(Device device, long cycle) {
        heardNanos = System.nanoTime();
        if (cycle > world.cycle() && cycle <= world.cycle() + LONGEST_SKIP) {
            wanted = Math.max(wanted, cycle);
            return null;
        }
        return world.sample(device, world.cycle());
    }

    @Override
    public boolean fire(ThrusterCommand command) {
        heardNanos = System.nanoTime();
        boolean taken = world.fire(command);
        if (taken && command.cycle() > lastCommanded) {
            lastCommanded = command.cycle();
            commanded++;
            firings += command.equals(ThrusterCommand.none(command.cycle())) ? 0 : 1;
        }
        return taken;
    }

    @Override
    public void close() {
        links.close();
    }
}
