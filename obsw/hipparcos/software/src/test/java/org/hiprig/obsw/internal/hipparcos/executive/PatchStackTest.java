package org.hiprig.obsw.internal.hipparcos.executive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.hiprig.obsw.Controller;
import org.hiprig.obsw.Estimator;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.PatchState;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.obsw.internal.hipparcos.packets.PatchImage;
import org.hiprig.obsw.internal.hipparcos.patching.Linker;
import org.junit.jupiter.api.Test;

class PatchStackTest {
    private final Rig rig = Rig.with(Filter.THREE_GYRO).send(Telecommand.SET_CONTROL, 1);

    private static PatchImage band(double arcmin) {
        return new PatchImage(
                List.of(CommandRequest.now(Telecommand.SET_PARAMETER, Parameter.BAND_ARCMIN.code(), arcmin)),
                new byte[0]);
    }

    /** Version, count and the code's length take six bytes. */
    private static PatchImage ofBytes(int bytes) {
        return new PatchImage(List.of(), new byte[bytes - 6]);
    }

    private Refusal answer(Telecommand command, double... values) {
        return rig.send(command, values).step().lastRefusal();
    }

    private void uplink(PatchImage image, boolean asMonitor) {
        image.load().forEach(command -> rig.send(command.encode(0)));
        rig.send(image.activation(asMonitor).encode(0)).step();
    }

    private void uplink(Estimator estimator, Controller controller, boolean asMonitor) {
        rig.code = new Linker.Code(estimator, controller);
        uplink(ofBytes(16), asMonitor);
    }

    private double band() {
        return rig.executive.parameter(Parameter.BAND_ARCMIN);
    }

    private void uplinkSevenAndTen() {
        uplink((inputs, estimate) -> estimate.set(0, 7, 0), (inputs, estimate, onTimes) -> onTimes.set(1, 10), false);
    }

    private void uplinkDoubling(boolean asMonitor) {
        uplink(
                (inputs, estimate) -> estimate.set(0, 2 * estimate.angleArcsec(0), 0),
                (inputs, estimate, onTimes) -> onTimes.set(1, 2 * onTimes.rtc(1)),
                asMonitor);
    }

    private List<Double> inForce() {
        return List.of(rig.get(Housekeeping.EST_PHI), rig.get(Housekeeping.ON_Y));
    }

    @Test
    void theLaterSettingHoldsAndRollbacksUndoThemLastFirst() {
        double unpatched = band();
        uplink(band(3), false);
        uplink(band(5), false);
        assertThat(band()).isEqualTo(5);
        assertThat(answer(Telecommand.ROLL_BACK_PATCH)).isEqualTo(Refusal.NONE);
        assertThat(band()).isEqualTo(3);
        assertThat(rig.get(Housekeeping.PATCH)).isEqualTo(PatchState.ACTIVE.ordinal());
        answer(Telecommand.ROLL_BACK_PATCH);
        assertThat(band()).isEqualTo(unpatched);
        assertThat(answer(Telecommand.ROLL_BACK_PATCH)).isEqualTo(Refusal.NO_PATCH_RUNNING);
    }

    @Test
    void codeWorksOnTheResultBeneathItAndAPatchWithoutCodeLeavesThatRunning() {
        uplinkSevenAndTen();
        uplink(band(5), false);
        assertThat(inForce()).containsExactly(7.0, 10.0);
        uplinkDoubling(false);
        assertThat(inForce()).containsExactly(14.0, 20.0);
        answer(Telecommand.ROLL_BACK_PATCH);
        assertThat(inForce()).containsExactly(7.0, 10.0);
    }

    @Test
    void theTopMonitorsWhileThoseBeneathStayInForceAndNothingGoesOnTopOfIt() {
        uplinkSevenAndTen();
        uplinkDoubling(true);
        assertThat(inForce()).containsExactly(7.0, 10.0);
        assertThat(List.of(rig.get(Housekeeping.PATCH_PHI), rig.get(Housekeeping.PATCH_ON_Y)))
                .containsExactly(14.0, 20.0);
        assertThat(answer(Telecommand.BEGIN_PATCH, 8)).isEqualTo(Refusal.PATCH_STILL_MONITORING);
        rig.send(ofBytes(16).activation(false).encode(0)).step();
        assertThat(inForce()).containsExactly(14.0, 20.0);
    }

    @Test
    void aFailingLayerIsDroppedAloneAndNamed() {
        uplinkSevenAndTen();
        uplink(
                (inputs, estimate) -> estimate.set(0, inputs.cycle() < 10 ? 100 : Double.NaN, 0),
                (inputs, estimate, onTimes) -> onTimes.set(1, inputs.cycle() < 10 ? 12 : inputs.firedRtc(3)),
                false);
        uplinkDoubling(false);
        assertThat(inForce()).containsExactly(200.0, 24.0);
        rig.steps((int) (11 - rig.cycle));
        assertThat(inForce()).containsExactly(14.0, 20.0);
        assertThat(rig.packets(TelemetryType.EVENT))
                .filteredOn(event -> event.get("event") == FlightEvent.PATCH_LAYER_FAILED.code())
                .extracting(event -> event.get("value"))
                .containsExactly(2.0, 2.0);
    }

    @Test
    void onlyTheNewLayerSeesARestart() {
        List<Long> lower = new ArrayList<>();
        List<Long> upper = new ArrayList<>();
        for (List<Long> restarts : List.of(lower, upper)) {
            uplink(
                    (inputs, estimate) -> {
                        if (inputs.restarted()) {
                            restarts.add(inputs.cycle());
                        }
                    },
                    (inputs, estimate, onTimes) -> {},
                    false);
            rig.steps(4);
        }
        assertThat(lower).containsExactly(1L);
        assertThat(upper).containsExactly(6L);
    }

    @Test
    void theImagesShareTheSpareMemoryToTheByte() {
        uplink(ofBytes(16_000), false);
        assertThat(answer(Telecommand.BEGIN_PATCH, 385)).isEqualTo(Refusal.NO_ROOM_FOR_PATCH);
        assertThat(answer(Telecommand.SET_SPARE_MEMORY, 15_999)).isEqualTo(Refusal.NO_ROOM_FOR_PATCH);
        assertThat(answer(Telecommand.BEGIN_PATCH, 384)).isEqualTo(Refusal.NONE);
        answer(Telecommand.SET_SPARE_MEMORY, 65_535);
        uplink(ofBytes(49_532), false);
        assertThat(rig.events()).filteredOn(FlightEvent.PATCH_ACTIVE::equals).hasSize(2);
        answer(Telecommand.ROLL_BACK_PATCH);
        assertThat(answer(Telecommand.BEGIN_PATCH, 49_535)).isEqualTo(Refusal.NONE);
    }

    @Test
    void aNinthPatchIsRefused() {
        for (int arcmin = 1; arcmin <= 8; arcmin++) {
            uplink(band(arcmin), false);
        }
        assertThat(band()).isEqualTo(8);
        assertThat(answer(Telecommand.BEGIN_PATCH, 8)).isEqualTo(Refusal.TOO_MANY_PATCHES);
    }

    @Test
    void aDamagedLoadLeavesTheRunningPatchAsItWas() {
        uplinkSevenAndTen();
        answer(Telecommand.BEGIN_PATCH, 8);
        assertThat(answer(Telecommand.VERIFY_PATCH, 1)).isEqualTo(Refusal.PATCH_DAMAGED);
        assertThat(inForce()).containsExactly(7.0, 10.0);
        assertThat(rig.get(Housekeeping.PATCH)).isEqualTo(PatchState.ACTIVE.ordinal());
    }

    @Test
    void theEarlierSpyRunsAgainAfterALaterOneIsRolledBack() {
        for (int everyCycles : new int[] {2, 700}) {
            uplink(
                    new PatchImage(List.of(CommandRequest.now(Telecommand.START_SPY, 255, everyCycles)), new byte[0]),
                    false);
        }
        rig.send(Telecommand.ROLL_BACK_PATCH)
                .steps(20)
                .send(Telecommand.DUMP_SPY)
                .steps(20);
        assertThat(rig.packets(TelemetryType.EVENT))
                .filteredOn(event -> event.get("event") == FlightEvent.SPY_DUMPED.code())
                .extracting(event -> event.get("value"))
                .containsExactly(10.0);
    }
}
