package org.hiprig.vehicle.internal.flight;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.hiprig.bridge.internal.Pacer;
import org.hiprig.scenario.internal.Occurrence;
import org.hiprig.scenario.internal.Order;
import org.hiprig.scenario.internal.Scenario;

/** The world, the links and the ground of one run, around its flight software. The loop calls it from one thread. */
public interface Flight extends AutoCloseable {
    /** Flies the next cycle, and returns it as it stood at its start. */
    CycleData step(long cycle);

    /** Whether the world has gone beyond what can be simulated, so that the run must stop after this cycle. An event says why. */
    default boolean cannotGoOn() {
        return false;
    }

    /** The faults that are to come. The loop adds those of an operator. */
    ActionQueue actions();

    /** What the user should know before the start, given the bench's own notices. */
    default List<RunEvent> notices(List<RunEvent> ofBench) {
        return ofBench;
    }

    /** Called once, just before the first cycle. */
    default void start() {}

    /** Goes on from the checkpoint at this cycle, with the changes that {@code checkChange} has allowed. */
    default void resume(long cycle, Scenario before, Scenario after) {
        actions().replan(cycle, Occurrence.before(after.cycles(), after));
    }

    /** Sends an operator's telecommand up. A vehicle that declares no commands ignores it. */
    default void uplink(long cycle, Order.Packet packet) {}

    /** How many telecommands are on their way up, or wait for cover. */
    default int backlog() {
        return 0;
    }

    /** How many cycles telemetry takes to reach the ground. */
    default long downlinkCycles() {
        return 0;
    }

    /** The clock against which its links work; empty if it has no links. */
    default Optional<Pacer> pacer() {
        return Optional.empty();
    }

    /** How each link has fared so far. */
    default List<LinkHealth> health() {
        return List.of();
    }

    /** Writes what a recording must hold beside the scenario, before the first cycle. */
    default void writeHeader(ByteBuffer bytes) {}

    @Override
    default void close() {}
}
