package org.hiprig.described.internal.flight;

import java.util.Arrays;
import org.hiprig.described.internal.cycle.Columns;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.obsw.internal.described.DescribedSoftware;
import org.hiprig.obsw.internal.described.Inputs;
import org.hiprig.obsw.internal.described.Outputs;
import org.hiprig.scenario.internal.Channel;
import org.hiprig.scenario.internal.Period;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.vehicle.internal.flight.CycleData;

/** Gives flight software its part of a cycle's channels, and fills in those that it puts out. A flight and a replay both go through here. */
final class Exchange {
    private final DescribedSoftware software;
    private final Period period;
    private final Columns columns;
    private final Housekeeping housekeeping;
    private final int[] orders;
    private final Inputs in;
    private final Outputs out;
    private final CycleData.Plain data;

    Exchange(Scenario scenario, FlightSoftware software) {
        this.software = (DescribedSoftware) software;
        period = scenario.period();
        columns = new Columns(scenario);
        housekeeping = new Housekeeping(columns);
        orders = scenario.dictionary().indicesOf(Channel.Role.ACTUATION);
        data = blank(scenario);
        in = new Inputs(columns.firstCommand() - Columns.UNITS, columns.firstTelemetry() - columns.firstCommand());
        out = new Outputs(in.units.length, channels().length - columns.firstTelemetry());
    }

    static CycleData.Plain blank(Scenario scenario) {
        return new CycleData.Plain(
                0, new double[scenario.dictionary().channels().size()], new Packets(1, SpacePacket.MAX_BYTES + 1));
    }

    /** Those that {@link #run} reads and writes. */
    double[] channels() {
        return data.channels();
    }

    CycleData run(long cycle) {
        double[] now = channels();
        in.timeS = period.startS(cycle);
        in.hasTarget = !Double.isNaN(now[Columns.TARGET]);
        if (in.hasTarget) {
            in.target.set(now, Columns.TARGET);
            in.targetRate.set(now, Columns.TARGET_RATE);
        }
        in.position.set(now, Columns.POSITION);
        in.velocity.set(now, Columns.VELOCITY);
        for (int order : orders) {
            now[order] = 0;
        }
        System.arraycopy(now, Columns.UNITS, in.units, 0, in.units.length);
        System.arraycopy(now, columns.firstCommand(), in.commands, 0, in.commands.length);
        out.clear();
        software.step(in, out);
        for (int order : orders) {
            now[order] = out.units[order - Columns.UNITS];
        }
        System.arraycopy(out.telemetry, 0, now, columns.firstTelemetry(), out.telemetry.length);
        writeEstimate(now);
        housekeeping.write(cycle, now, data.telemetry());
        return new CycleData.Plain(cycle, now, data.telemetry());
    }

    private void writeEstimate(double[] now) {
        if (out.hasEstimate) {
            out.estimate.copyTo(now, Columns.ESTIMATE);
            now[Columns.KNOWLEDGE] = Quat.of(now, Columns.ATTITUDE)
                            .quickRotationTo(Quat.of(now, Columns.ESTIMATE))
                            .norm()
                    * (1 / Angles.DEGREE);
        } else {
            Arrays.fill(now, Columns.ESTIMATE, Columns.ESTIMATE + 4, Double.NaN);
            now[Columns.KNOWLEDGE] = Double.NaN;
        }
    }
}
