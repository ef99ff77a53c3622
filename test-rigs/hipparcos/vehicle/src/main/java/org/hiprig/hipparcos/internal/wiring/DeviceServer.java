package org.hiprig.hipparcos.internal.wiring;

import java.util.EnumSet;
import java.util.function.BooleanSupplier;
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
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.jspecify.annotations.Nullable;

/** Serves all the devices, on one link, to flight software elsewhere. */
public final class DeviceServer implements FrameResponder.Backend, AutoCloseable {
    /** These are answered at once whatever the pace, so that a client's slow start does not set the clock. */
    private static final long FREE_CYCLES = 4;
    /** The devices skip no further than this for one poll. */
    private static final long LONGEST_SKIP = 1000;
    /** After the last cycle it stays to answer repeats. */
    private static final long LINGER_NANOS = 500_000_000;

    private final ServedDevices devices;
    private final Links links = new Links();
    private final Pacer pacer;
    private final Impairments faults;
    private final FrameResponder responder = new FrameResponder(EnumSet.allOf(Device.class), this);
    private final String address;
    private long heardNanos = System.nanoTime();
    private volatile boolean stopped;
    private long wanted;
    private long lastCommanded = -1;
    private long commanded;
    private long firings;
    private long strangers;

    /** How it went: the cycles for which a command came, those with a firing, and the frames. */
    public record Served(long commanded, long firings, FrameCounts frames, long strangers) {}

    /** Opens the link; plain udp means any free port on loopback, and plain serial a new pseudo-terminal. */
    public DeviceServer(ServedDevices devices, LinkAddress where, Pace pace, long seed) {
        this.devices = devices;
        pacer = new Pacer(pace, links.inbox());
        faults = new Impairments(links.inbox(), pace, seed);
        if (devices instanceof World world) {
            world.onLinkTrouble((trouble, holds) -> faults.set(trouble.fault(), holds));
        }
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

    /** Serves so many cycles, and says how it went. While it waits for the client, it gives up after {@code patienceS} of silence. */
    public Served serve(long cycles, double patienceS, Runnable afterEachStep) {
        heardNanos = System.nanoTime();
        while (devices.cycle() < cycles - 1 && !stopped) {
            long next = devices.cycle() + 1;
            if (pacer.pace().isPaced() && next > FREE_CYCLES) {
                awaitTurn(next);
            } else {
                awaitClient(() -> wanted >= next || stopped, patienceS);
                pacer.startAt(Cycle.startS(next));
            }
            if (stopped) {
                return soFar();
            }
            devices.step();
            afterEachStep.run();
            if (wanted <= next) {
                responder.sendSamples(next);
            }
        }
        links.inbox().workUntil(() -> lastCommanded == cycles - 1, System.nanoTime() + 10 * LINGER_NANOS);
        links.inbox().workUntil(() -> false, System.nanoTime() + LINGER_NANOS);
        return soFar();
    }

    public Served soFar() {
        return new Served(commanded, firings, responder.counts(), strangers);
    }

    /** Makes {@link #serve} return soon. Any thread may call it. */
    public void stop() {
        stopped = true;
        links.inbox().wake();
    }

    /** A client with a clock of its own is followed within half a cycle; one that polls early is held to the server's. */
    private void awaitTurn(long next) {
        double startS = Cycle.startS(next);
        links.inbox().workUntil(() -> false, pacer.nanosAt(startS - Cycle.SECONDS / 2));
        links.inbox().workUntil(() -> wanted >= next, pacer.nanosAt(startS + Cycle.SECONDS / 2));
    }

    /** While the timeline has the link unplugged no poll can come, so the cycles pass at the pace of a client that waits in vain. */
    private void awaitClient(BooleanSupplier asked, double patienceS) {
        if (faults.isCut()) {
            links.inbox().workUntil(asked, System.nanoTime() + Pace.REAL_TIME.nanos(2 * Cycle.SECONDS));
            heardNanos = System.nanoTime();
            return;
        }
        long patience = Pace.REAL_TIME.nanos(patienceS);
        while (!links.inbox().workUntil(asked, heardNanos + patience)) {
            if (System.nanoTime() - heardNanos >= patience) {
                throw new LinkException(
                        address,
                        "no flight software has polled for " + Words.plain(patienceS) + " s, at cycle "
                                + devices.cycle(),
                        "Start it, or allow longer with --wait");
            }
        }
    }

    /** A poll for a cycle that has passed gets the present one's sample, from which the client can find its place. */
    @Override
    public @Nullable Message sample(Device device, long cycle) {
        heardNanos = System.nanoTime();
        if (cycle > devices.cycle() && cycle <= devices.cycle() + LONGEST_SKIP) {
            wanted = Math.max(wanted, cycle);
            return null;
        }
        return devices.sample(device, devices.cycle());
    }

    @Override
    public @Nullable CountsSample counts(long cycle) {
        return devices.counts(cycle);
    }

    @Override
    public boolean fire(ThrusterCommand command) {
        heardNanos = System.nanoTime();
        boolean taken = devices.fire(command);
        if (taken && command.cycle() > lastCommanded) {
            lastCommanded = command.cycle();
            commanded++;
            firings += command.isNone() ? 0 : 1;
        }
        return taken;
    }

    @Override
    public void close() {
        links.close();
    }
}
