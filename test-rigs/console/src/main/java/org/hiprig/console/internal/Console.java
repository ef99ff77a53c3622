package org.hiprig.console.internal;

import org.hiprig.loop.internal.ClosedLoop;
import org.hiprig.loop.internal.Operator;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.console.Panel;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.RunObserver;

/** The console of one run. The run's thread only ever writes to its board; pages are served on another. */
public final class Console implements RunObserver, AutoCloseable {
    private static final long HEALTH_EVERY_NANOS = 200_000_000;

    private final Operator operator;
    private final ClosedLoop loop;
    private final Board board;
    private final Server server;
    private long healthDueNanos = System.nanoTime();

    /** Starts to serve; port 0 is any free one. */
    public Console(Scenario scenario, Operator operator, ClosedLoop loop, int port) {
        this.operator = operator;
        this.loop = loop;
        Panel panel = Vehicle.of(scenario).panel(scenario, loop.software());
        board = new Board(scenario, operator, panel);
        board.show(loop.health());
        Requests requests = new Requests(scenario, operator, board, panel);
        server = new Server(
                port,
                ConsolePage.html(scenario, operator.steers(), panel, board.windows()),
                () -> new Viewer(board, requests));
    }

    /** With the token that every request needs. */
    public String address() {
        return server.address();
    }

    @Override
    public void cycle(CycleData cycle) {
        board.add(cycle);
        if (operator.tempo().paused() || System.nanoTime() - healthDueNanos >= 0) {
            healthDueNanos = System.nanoTime() + HEALTH_EVERY_NANOS;
            board.show(loop.health());
        }
    }

    @Override
    public void event(RunEvent event) {
        board.add(event);
        // A pause is such an event, and no cycle follows it to bring the counts up to date.
        if (operator.tempo().paused()) {
            board.show(loop.health());
        }
    }

    /** Tells the pages how the run came out. */
    public void ended(String verdict) {
        board.show(loop.health());
        board.end(verdict);
    }

    @Override
    public void close() {
        server.close();
    }
}
