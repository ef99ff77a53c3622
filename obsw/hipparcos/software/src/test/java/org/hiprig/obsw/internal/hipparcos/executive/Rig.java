package org.hiprig.obsw.internal.hipparcos.executive;

import static org.hiprig.obsw.internal.hipparcos.dictionary.Cycle.ARCSEC;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.hipparcos.CycleOutputs;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.obsw.internal.hipparcos.patching.Linker;
import org.hiprig.obsw.internal.hipparcos.patching.PatchRules;

/** Steps the flight software with ideal gyros on a body that turns at set rates. */
final class Rig {
    static final double T = 16.0 / 15.0;
    private static final double[][] AXES = {
        {1, 0, 0}, {-0.5, Math.sqrt(0.75), 0}, {-0.5, -Math.sqrt(0.75), 0}, {0, 0, 1}, {0, 0, 1}
    };

    final double[] rateArcsecS = {0, 0, 168.75};
    final double[] gyroArcsec = new double[5];
    final SensorInputs sensors = new SensorInputs();
    final CycleOutputs out = new CycleOutputs();
    final List<TelemetryPacket> heard = new ArrayList<>();
    int gyrosHeard = 0b11111;
    long cycle;

    /** What any code in a patch is linked to. */
    Linker.Code code = Linker.Code.NONE;

    final Executive executive = new Executive(bytes -> code, new PatchRules());
    private final Packets uplink = Packets.forUplink();
    private int sequence;

    /** A rig one cycle after power-up, with a filter in control at zero error. */
    static Rig with(Filter filter) {
        return new Rig().send(Telecommand.SET_ESTIMATOR, filter.ordinal(), 0).step();
    }

    Rig send(Telecommand command, double... values) {
        return send(CommandRequest.now(command, values).encode(sequence++));
    }

    Rig send(byte[] packet) {
        uplink.add(packet);
        return this;
    }

    Rig set(Parameter parameter, double value) {
        return send(Telecommand.SET_PARAMETER, parameter.code(), value);
    }

    Rig step() {
        for (int gyro = 0; gyro < 5; gyro++) {
            for (int axis = 0; axis < 3; axis++) {
                gyroArcsec[gyro] += AXES[gyro][axis] * rateArcsecS[axis] * T;
            }
            if ((gyrosHeard & (1 << gyro)) != 0) {
                sensors.setGyro(gyro, gyroArcsec[gyro] * ARCSEC);
            }
        }
        executive.step(sensors, uplink, out);
        heard.addAll(TelemetryPacket.decode(out.telemetry()));
        sensors.clear();
        uplink.clear();
        cycle++;
        return this;
    }

    Rig steps(int count) {
        IntStream.range(0, count).forEach(i -> step());
        return this;
    }

    double get(Housekeeping field) {
        return heard.get(heard.size() - 1).get(field);
    }

    List<TelemetryPacket> packets(TelemetryType type) {
        return heard.stream().filter(packet -> packet.type() == type).toList();
    }

    List<FlightEvent> events() {
        return packets(TelemetryType.EVENT).stream()
                .map(packet -> FlightEvent.ALL.get((int) packet.get("event")))
                .toList();
    }

    Refusal lastRefusal() {
        List<TelemetryPacket> events = packets(TelemetryType.EVENT);
        return Refusal.ALL.get((int) events.get(events.size() - 1).get("refusal"));
    }

    List<Integer> onTimes(Housekeeping axis) {
        return packets(TelemetryType.HOUSEKEEPING).stream()
                .map(packet -> (int) packet.get(axis))
                .filter(rtc -> rtc != 0)
                .toList();
    }
}
