package org.hiprig.hipparcos.internal.flight;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.cycle.HipparcosCycle;
import org.hiprig.hipparcos.internal.cycle.HipparcosEvent;
import org.hiprig.hipparcos.internal.keys.ScenarioPatches;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.hipparcos.CycleOutputs;
import org.hiprig.obsw.internal.hipparcos.HipparcosSoftware;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.flight.BenchEvent;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.Playback;
import org.hiprig.vehicle.internal.flight.RunEvent;

/** Hipparcos's flight software on the samples and telecommands of a recording. */
final class HipparcosRerun implements Playback.Rerun {
    private final HipparcosSoftware software;
    private final Function<HipparcosCycle, Packets> bootLoad;
    private final CycleOutputs outputs = new CycleOutputs();
    private final HipparcosCycle data = new HipparcosCycle(outputs.telemetry());
    private final Set<Long> refusedAt = new HashSet<>();
    private long cycle;

    /** {@code bootLoad} gives the telecommands of cycle 0, from the recorded cycle. */
    HipparcosRerun(
            HipparcosSoftware software,
            Scenario scenario,
            Function<HipparcosCycle, Packets> bootLoad,
            Consumer<RunEvent> events) {
        this.software = software;
        this.bootLoad = bootLoad;
        if (software instanceof HipparcosSoftware.PatchLinking linking) {
            linking.allowCode(
                    code -> trust(code, scenario), why -> events.accept(BenchEvent.PATCH_CODE_FAILED.at(cycle, why)));
        }
    }

    /** Code that was refused in the run is refused again, and code that the user has not named must keep to the rules. */
    private HipparcosSoftware.Trust trust(byte[] code, Scenario scenario) {
        if (refusedAt.contains(cycle)) {
            return HipparcosSoftware.Trust.NONE;
        }
        return ScenarioPatches.all(scenario)
                        .anyMatch(patch -> Arrays.equals(patch.code().bytes(), code))
                ? HipparcosSoftware.Trust.FULL
                : HipparcosSoftware.Trust.IF_IT_KEEPS_THE_RULES;
    }

    @Override
    public void event(RunEvent event) {
        if (event.is(HipparcosEvent.CODE_REFUSED)) {
            refusedAt.add(event.cycle());
        }
    }

    @Override
    public CycleData step(CycleData recorded) {
        HipparcosCycle given = (HipparcosCycle) recorded;
        CycleRecord then = given.record();
        cycle = then.cycle();
        Packets uplink = cycle == 0 ? bootLoad.apply(given) : given.uplink();
        software.step(given.inputs(), uplink, outputs);
        if (software instanceof HipparcosSoftware.OpenLoop open) {
            open.assumeFired((int) then.get(Housekeeping.ON_X), (int) then.get(Housekeeping.ON_Y), (int)
                    then.get(Housekeeping.ON_Z));
        }
        return data.set(
                given.inputs(),
                uplink,
                new CycleRecord(
                        then.truth(), then.trueAngles(), then.covered(), TelemetryPacket.decode(outputs.telemetry())));
    }

    @Override
    public boolean followsRecordedActuation() {
        return software instanceof HipparcosSoftware.OpenLoop;
    }
}
