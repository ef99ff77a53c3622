package org.hiprig.hipparcos.internal.flight;

import java.util.List;
import java.util.function.BiConsumer;
import org.hiprig.drivers.internal.frames.CountsToTransits;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.hipparcos.internal.ground.GroundAction;
import org.hiprig.hipparcos.internal.ground.GroundEvent;
import org.hiprig.hipparcos.internal.ground.GroundStation;
import org.hiprig.hipparcos.internal.ground.attitude.Calibration;
import org.hiprig.hipparcos.internal.keys.GroundKeys;
import org.hiprig.hipparcos.internal.keys.OnboardKeys;
import org.hiprig.hipparcos.internal.keys.Parts;
import org.hiprig.hipparcos.internal.keys.ScenarioPatches;
import org.hiprig.hipparcos.internal.keys.SkyKeys;
import org.hiprig.hipparcos.internal.keys.SkySetup;
import org.hiprig.hipparcos.internal.setup.GroundSetup;
import org.hiprig.hipparcos.internal.setup.Schedule;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Truth;
import org.hiprig.hipparcos.internal.wiring.SpaceLink;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.scenario.internal.Scenario;
import org.jspecify.annotations.Nullable;

/** The ground station at the far end of the radio link, as the cycle meets it. */
final class GroundSegment {
    private final SpaceLink radio;
    private final GroundStation station;
    private final double coverAboveM;
    private List<CommandRequest> plan;
    private boolean rawMapper;

    GroundSegment(Scenario scenario, Schedule schedule, Calibration calibration, BiConsumer<GroundEvent, String> log) {
        plan = schedule.commands();
        radio = new SpaceLink(scenario.get(GroundKeys.DELAY_S));
        coverAboveM = 1000 * scenario.get(GroundKeys.COVER_ABOVE_KM);
        station = new GroundStation(
                SkySetup.catalogue(scenario),
                GroundSetup.known(scenario, calibration),
                scenario.get(GroundKeys.REFERENCE_LIMIT_MAG),
                scenario.get(SkyKeys.OMEGA0_DEG),
                plan,
                radio.upCycles(),
                log);
        if (!scenario.get(SkyKeys.PHASE_KNOWN)) {
            station.startFromStars(scenario.get(OnboardKeys.ESTIMATOR), scenario.get(OnboardKeys.CONTROL));
        }
        supplyOrbit(scenario);
        if (scenario.get(GroundKeys.RECOVERY)) {
            station.enableRecovery(
                    GroundSetup.procedure(scenario), Parts.of(scenario).recovery());
        }
    }

    void supplyOrbit(Scenario inForce) {
        station.uplinkOrbit(ScenarioPatches.uplinksOrbit(inForce), inForce.epoch());
    }

    SpaceLink radio() {
        return radio;
    }

    void perform(GroundAction action) {
        station.perform(action);
    }

    /** Puts on board for cycle 0 a boot load, and after it what the station would have sent before the run. */
    void boot(List<CommandRequest> load) {
        load.forEach(radio::preload);
        station.preload(radio::preload);
    }

    boolean covers(Truth truth) {
        return station.hasSignal() && truth.altitudeM() >= coverAboveM;
    }

    /** Whether the spacecraft is sending the star mapper's raw counts down. */
    boolean wantsCounts() {
        return rawMapper;
    }

    /** Sends a cycle's telemetry down, and lets the station work on what has arrived. */
    void downlink(long cycle, boolean covered, List<TelemetryPacket> packets, @Nullable CountsSample counts) {
        SpaceLink.Pass heard = radio.relayDown(cycle, covered, new SpaceLink.Pass(packets, rawMapper ? counts : null));
        CountsSample heardCounts = heard.counts();
        if (heardCounts != null) {
            station.receive(CountsToTransits.block(heardCounts));
        }
        station.work(cycle, heard.telemetry(), command -> radio.sendUp(cycle, command));
        rawMapper = packets.get(packets.size() - 1).get(Housekeeping.RAW_MAPPER) == 1;
    }

    /** Changes to another timeline in this very cycle, even out of cover. */
    void replan(long cycle, Schedule schedule) {
        radio.hasten();
        station.replan(cycle, plan, schedule.commands(), radio::preload);
        plan = schedule.commands();
    }
}
