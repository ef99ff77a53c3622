package org.hiprig.hipparcos.internal.ground;

import java.util.function.Consumer;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;

/**
 * One cycle's contact with the spacecraft.
 *
 * @param latest the housekeeping that has just come down
 * @param arrival the cycle in which what is sent now will be on board
 */
public record Contact(TelemetryPacket latest, long arrival, Consumer<CommandRequest> uplink) {
    public long cycle() {
        return latest.cycle();
    }

    double get(Housekeeping field) {
        return latest.get(field);
    }

    boolean hasZGyro() {
        return get(Housekeeping.ESTIMATOR) == Filter.THREE_GYRO.ordinal();
    }

    public void send(Telecommand command, double... values) {
        uplink.accept(CommandRequest.now(command, values));
    }

    public void sendFor(long cycle, Telecommand command, double... values) {
        uplink.accept(new CommandRequest(command, cycle, values));
    }
}
