package org.hiprig.cli.internal.console;

import java.util.List;
import org.hiprig.loop.internal.ClosedLoop;
import org.hiprig.loop.internal.Operator;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.loop.internal.events.RunEvent;
import org.hiprig.loop.internal.events.RunObserver;
import org.hiprig.obsw.internal.FlightSoftware;
import org.hiprig.obsw.internal.dictionary.Parameter;
import org.hiprig.obsw.internal.packets.CommandRequest;
import org.hiprig.scenario.internal.Scenario;

/** The console of one run. The run's thread only ever writes to its board; pages are served on another. */
public final class Console implements RunObserver, AutoCloseable {
    private static final long HEALTH_EVERY_NANOS = 200_000_000;

    private final Operator operator;
    private final ClosedLoop loop;
    private final Board board;
    private final Server server;
    private long healthDueNanos = System.nanoTime();

    /** Starts to serve; port 0 is any free one. The calibration goes up with the first switch to the two-gyro filter. */
    public Console(
            Scenario scenario, Operator operator, ClosedLoop loop, List<CommandRequest> twoGyroCalibration, int port) {
        this.operator = operator;
        this.loop = loop;
        board = new Board(scenario, operator);
        board.show(loop.health());
        Requests requests = new Requests(scenario, operator, board, twoGyroCalibration);
        server = new Server(port, ConsolePage.html(scenario, operator.steers()), () -> new Viewer(board, requests));
    }

    /** With the token that every request needs. */
    public String address() {
        return server.address();
    }

    @Override
    public void cycle(CycleRecord record) {
        board.add(
                record,
                loop.software() instanceof FlightSoftware.ReadableParameters readable
                        ? readable.parameter(Parameter.Z_ON_TIME_LIMIT_RTC)
                        : Double.NaN);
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
