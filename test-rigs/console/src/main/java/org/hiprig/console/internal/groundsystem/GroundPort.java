package org.hiprig.console.internal.groundsystem;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hiprig.bridge.internal.Link;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.bridge.internal.LinkException;
import org.hiprig.bridge.internal.Links;
import org.hiprig.bridge.internal.Receiver;
import org.hiprig.loop.internal.Operator;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.scenario.internal.Order;
import org.hiprig.vehicle.internal.flight.BenchEvent;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.RunObserver;
import org.hiprig.vehicle.internal.flight.Throttle;
import org.jspecify.annotations.Nullable;

/** Stands where a ground station would: it hands the telemetry to a ground system, and takes its telecommands. */
public final class GroundPort implements RunObserver, AutoCloseable {
    private record Pass(long arrival, List<byte[]> packets) {}

    private final Links links = new Links();
    private final Deque<Pass> down = new ArrayDeque<>();
    private final Throttle dropped = new Throttle();
    private final Operator operator;
    private final Consumer<RunEvent> events;
    private final long downCycles;
    private final Link telemetry;
    private final String commandAddress;

    private long cycle;

    /** Either address may be missing. One datagram is one packet. */
    public GroundPort(
            long downCycles,
            LinkAddress.@Nullable Udp telemetryTo,
            LinkAddress.@Nullable Udp commandsAt,
            Operator operator,
            Consumer<RunEvent> events) {
        this.operator = operator;
        this.events = events;
        this.downCycles = downCycles;
        try {
            telemetry = telemetryTo == null ? bytes -> {} : links.connect(telemetryTo, (bytes, nanos) -> {});
            commandAddress = commandsAt == null
                    ? ""
                    : links.collect(commandsAt, new Commands()).address();
        } catch (LinkException e) {
            links.close();
            throw e;
        }
    }

    /** Where it listens; empty if it takes no telecommands. */
    public String commandAddress() {
        return commandAddress;
    }

    @Override
    public void cycle(CycleData data) {
        cycle = data.cycle();
        if (data.covered()) {
            Packets sent = data.telemetry();
            down.add(new Pass(
                    cycle + downCycles,
                    IntStream.range(0, sent.count()).mapToObj(sent::copy).toList()));
        }
        sendUpTo(cycle);
        links.inbox().workUntil(() -> false, System.nanoTime());
    }

    private void sendUpTo(long arrival) {
        while (!down.isEmpty() && down.getFirst().arrival <= arrival) {
            down.removeFirst().packets.forEach(telemetry::send);
        }
    }

    /** What is still on its way down arrives now. */
    @Override
    public void close() {
        sendUpTo(Long.MAX_VALUE);
        links.close();
    }

    /** Whether a packet is sound is for the flight software to say. */
    private final class Commands implements Receiver {
        @Override
        public void received(byte[] bytes, long nanos) {
            // One byte too many is enough to have it refused.
            byte[] kept = Arrays.copyOf(bytes, Math.min(bytes.length, SpacePacket.MAX_BYTES + 1));
            if (!operator.give(List.of(new Order.Packet(kept, true, bytes.length + " bytes from the ground system")))) {
                drop(Operator.MOST_WAITING + " are waiting");
            }
        }

        @Override
        public void stranger() {
            drop("it is not from the peer");
        }

        private void drop(String why) {
            if (dropped.admit()) {
                events.accept(
                        BenchEvent.TELECOMMAND_DROPPED.at(cycle, why + " (" + dropped.count() + " dropped so far)"));
            }
        }
    }
}
