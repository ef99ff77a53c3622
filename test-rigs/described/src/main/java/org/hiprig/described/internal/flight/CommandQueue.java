package org.hiprig.described.internal.flight;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hiprig.described.internal.cycle.Columns;
import org.hiprig.described.internal.keys.CommandVerb;
import org.hiprig.described.internal.keys.Declarations;
import org.hiprig.described.internal.keys.VehicleKeys;
import org.hiprig.obsw.internal.contract.Crc16;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.scenario.internal.Scenario;

/** The commands on their way to the software. It takes each kind once in a cycle, so a second of one kind waits for the next. */
final class CommandQueue {
    private final List<Declarations.Command> declared;
    private final Columns columns;
    private final List<CommandVerb.Sent> waiting = new ArrayList<>();
    private boolean channelsAreClear;

    CommandQueue(Scenario scenario) {
        declared = scenario.get(VehicleKeys.COMMANDS);
        columns = new Columns(scenario);
    }

    void add(CommandVerb.Sent command) {
        waiting.add(command);
    }

    /** Takes an operator's packet. False if it is not one of the declared commands, whole and for no later cycle than this. */
    boolean add(byte[] packet, long cycle) {
        ByteBuffer bytes = ByteBuffer.wrap(packet);
        int command = packet.length > SpacePacket.HEADER_BYTES
                ? Byte.toUnsignedInt(packet[SpacePacket.HEADER_BYTES]) - 1
                : -1;
        if (command < 0
                || command >= declared.size()
                || Crc16.of(bytes, 0, packet.length) != 0
                || SpacePacket.id(bytes, 0) != SpacePacket.COMMAND_ID
                || SpacePacket.cycle(bytes, 0) > cycle) {
            return false;
        }
        List<Field> fields = declared.get(command).arguments();
        double[] arguments = new double[fields.size()];
        if (declared.get(command).encode(0, 0, arguments).length != packet.length) {
            return false;
        }
        int at = SpacePacket.HEADER_BYTES + 1;
        for (int argument = 0; argument < arguments.length; argument++) {
            arguments[argument] = fields.get(argument).type().read(bytes, at);
            at += fields.get(argument).type().bytes();
        }
        add(new CommandVerb.Sent(command, arguments));
        return true;
    }

    /** Writes the commands of one cycle into its channels. */
    void write(double[] channels) {
        if (channelsAreClear && waiting.isEmpty()) {
            return;
        }
        Arrays.fill(channels, columns.firstCommand(), columns.firstTelemetry(), Double.NaN);
        for (int command = 0; command < declared.size(); command++) {
            channels[columns.arrived(command)] = 0;
        }
        channelsAreClear = waiting.isEmpty();
        for (CommandVerb.Sent sent : List.copyOf(waiting)) {
            int at = columns.arrived(sent.command());
            if (channels[at] == 0) {
                channels[at] = 1;
                System.arraycopy(sent.arguments(), 0, channels, at + 1, sent.arguments().length);
                waiting.remove(sent);
            }
        }
    }
}
