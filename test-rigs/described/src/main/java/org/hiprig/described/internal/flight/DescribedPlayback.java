package org.hiprig.described.internal.flight;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.Consumer;
import org.hiprig.described.internal.cycle.Columns;
import org.hiprig.input.internal.Place;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Quat;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.Playback;
import org.hiprig.vehicle.internal.flight.RunEvent;

/** Reads the recording of a described spacecraft, whose channels hold all that its software was given. */
public final class DescribedPlayback implements Playback {
    /** The version of the channels' layout, with which a recording's header begins. */
    private static final byte LAYOUT = 1;

    private final Scenario scenario;
    private final CycleData.Plain stored;

    public DescribedPlayback(Scenario scenario, ByteBuffer header) {
        if (header.get() != LAYOUT) {
            throw Place.of("the recording").error("a later hiprig made it", "Read it with that one");
        }
        this.scenario = scenario;
        stored = Exchange.blank(scenario);
    }

    static void writeHeader(ByteBuffer bytes) {
        bytes.put(LAYOUT);
    }

    @Override
    public CycleData read(long cycle, ByteBuffer bytes) {
        return stored.read(cycle, bytes);
    }

    @Override
    public Rerun rerun(FlightSoftware software, Consumer<RunEvent> events) {
        Exchange exchange = new Exchange(scenario, software);
        return recorded -> {
            System.arraycopy(recorded.channels(), 0, exchange.channels(), 0, exchange.channels().length);
            return exchange.run(recorded.cycle());
        };
    }

    @Override
    public Optional<Quat> attitude(CycleData cycle, boolean estimated) {
        return Optional.of(Quat.of(cycle.channels(), estimated ? Columns.ESTIMATE : Columns.ATTITUDE))
                .filter(attitude -> !Double.isNaN(attitude.w()));
    }
}
