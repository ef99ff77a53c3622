package org.hiprig.obsw.internal.hipparcos.executive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hiprig.obsw.Inputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.PatchState;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.obsw.internal.hipparcos.packets.PatchImage;
import org.hiprig.obsw.internal.hipparcos.patching.Linker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatchLoadTest {
    private static final double BAND = Parameter.BAND_ARCMIN.code();
    /** Three pieces. Its narrow band fires within 100 cycles at the rig's rate, and the usual one does not. */
    private static final PatchImage NARROW =
            new PatchImage(List.of(CommandRequest.now(Telecommand.SET_PARAMETER, BAND, 1)), noise(2500));

    private static final PatchImage CODE = new PatchImage(List.of(), noise(8));

    private static byte[] noise(int length) {
        byte[] bytes = new byte[length];
        new Random(1).nextBytes(bytes);
        return bytes;
    }

    private static Rig drifting() {
        Rig rig = Rig.with(Filter.THREE_GYRO).send(Telecommand.SET_CONTROL, 1);
        rig.rateArcsecS[2] += 1;
        return rig;
    }

    private static Rig sent(Rig rig, List<CommandRequest> load, CommandRequest activation) {
        load.forEach(command -> rig.send(command.encode(0)).step());
        return rig.send(activation.encode(0)).step();
    }

    private static Rig with(Linker.Code code, boolean asMonitor) {
        Rig rig = drifting();
        rig.code = code;
        return sent(rig, CODE.load(), CODE.activation(asMonitor));
    }

    @Test
    void aWholeLoadTakesEffectWhenActivatedAndNotAsMonitor() {
        Rig rig = sent(drifting(), NARROW.load(), NARROW.activation(true)).steps(100);
        assertThat(rig.get(Housekeeping.PATCH)).isEqualTo(PatchState.MONITORING.ordinal());
        assertThat(rig.onTimes(Housekeeping.ON_Z)).isEmpty();
        rig.send(NARROW.activation(false).encode(0)).step();
        assertThat(rig.get(Housekeeping.ON_Z)).isNegative();
    }

    @Test
    void aRollBackRestoresWhatWasReplacedAndNothingElse() {
        Rig rig = sent(drifting(), NARROW.load(), NARROW.activation(false))
                .set(Parameter.MIN_ON_TIME_RTC, 1)
                .set(Parameter.MAX_ON_TIME_RTC, 2)
                .send(Telecommand.ROLL_BACK_PATCH)
                .steps(400);
        assertThat(rig.onTimes(Housekeeping.ON_Z)).isEmpty();
        assertThat(rig.steps(150).onTimes(Housekeeping.ON_Z)).startsWith(-2);
    }

    @Test
    void aChangeOfFilterMonitorsFirstAndRollsBackWithItsGyros() {
        PatchImage image = new PatchImage(
                List.of(
                        CommandRequest.now(Telecommand.SET_ESTIMATOR, 2, 0),
                        CommandRequest.now(Telecommand.SELECT_GYROS, 0b11)),
                new byte[0]);
        Function<Rig, List<Double>> state = rig -> List.of(
                rig.get(Housekeeping.ESTIMATOR), rig.get(Housekeeping.MONITOR), rig.get(Housekeeping.GYROS_SELECTED));
        Rig rig = sent(drifting(), image.load(), image.activation(true));
        assertThat(state.apply(rig)).containsExactly(1.0, 2.0, 19.0);
        assertThat(state.apply(rig.send(image.activation(false).encode(0)).step()))
                .containsExactly(2.0, 0.0, 3.0);
        assertThat(state.apply(rig.send(Telecommand.ROLL_BACK_PATCH).step())).containsExactly(1.0, 0.0, 19.0);
    }

    @Test
    void noCutReorderedOrCorruptLoadChangesAnythingOrCountsAsDone() {
        List<List<CommandRequest>> damaged = new ArrayList<>();
        for (int at = 0; at < NARROW.load().size(); at++) {
            damaged.add(NARROW.load().subList(0, at));
            List<CommandRequest> lacking = NARROW.load();
            lacking.remove(at);
            damaged.add(lacking);
            for (int other = 0; other < at; other++) {
                List<CommandRequest> swapped = NARROW.load();
                Collections.swap(swapped, at, other);
                damaged.add(swapped);
            }
            List<CommandRequest> corrupt = NARROW.load();
            double[] values = corrupt.get(at).values();
            values[values.length - 1] = (double) ((long) values[values.length - 1] ^ 16);
            damaged.add(corrupt);
        }
        for (List<CommandRequest> load : damaged) {
            Rig rig = sent(drifting(), load, NARROW.activation(false));
            assertThat(rig.lastRefusal()).isEqualTo(Refusal.PATCH_NOT_VERIFIED);
            assertThat(rig.events()).doesNotContain(FlightEvent.PATCH_VERIFIED, FlightEvent.PATCH_ACTIVE);
            assertThat(rig.steps(100).onTimes(Housekeeping.ON_Z)).isEmpty();
            assertThat(sent(rig, NARROW.load(), NARROW.activation(false)).get(Housekeeping.ON_Z))
                    .isNegative();
        }
    }

    @Test
    void onlyThePatchThatWasMeantIsActivatedAndOnlyWithSettingsThatAPatchMayHold() {
        assertThat(sent(drifting(), CODE.load(), NARROW.activation(false)).lastRefusal())
                .isEqualTo(Refusal.PATCH_NOT_VERIFIED);
        for (CommandRequest unfit : List.of(
                CommandRequest.now(Telecommand.FIRE_THRUSTER, 0, 40),
                CommandRequest.now(Telecommand.SET_PARAMETER, BAND, -1))) {
            Rig rig = drifting();
            new PatchImage(List.of(unfit), new byte[0]).load().forEach(command -> rig.send(command.encode(0)));
            assertThat(rig.step().lastRefusal()).isEqualTo(Refusal.PATCH_UNFIT);
        }
    }

    @Test
    void aControllerHearsOfARestartWhenControlComesOnAgainAndOnlyOnce() {
        List<Long> seen = new ArrayList<>();
        Rig rig = with(
                new Linker.Code(null, (inputs, estimate, onTimes) -> {
                    if (inputs.restarted()) {
                        seen.add(inputs.cycle());
                    }
                }),
                false);
        seen.clear();
        rig.send(Telecommand.SET_CONTROL, 0)
                .steps(3)
                .send(Telecommand.SET_CONTROL, 1)
                .steps(3);
        assertThat(seen).isEmpty();

        rig.send(Telecommand.SET_CONTROL, 0)
                .steps(3)
                .send(Telecommand.SET_OMEGA0, 0.1)
                .steps(3);
        long resumed = rig.cycle;
        rig.send(Telecommand.SET_CONTROL, 1).steps(3);
        assertThat(seen).containsExactly(resumed);
    }

    @Test
    void codeAsMonitorShowsInTelemetryAndFiresNothing() {
        Linker.Code code = new Linker.Code(
                (inputs, estimate) -> estimate.set(0, 7, 0),
                (inputs, estimate, onTimes) -> onTimes.set(1, 3 * estimate.angleArcsec(0)));
        Function<Rig, List<Double>> seen = rig -> List.of(
                rig.get(Housekeeping.PATCH_PHI),
                rig.get(Housekeeping.PATCH_ON_Y),
                (double) Math.round(rig.get(Housekeeping.EST_PHI)),
                rig.get(Housekeeping.ON_Y));
        assertThat(seen.apply(with(code, true))).containsExactly(7.0, 21.0, 0.0, 0.0);
        assertThat(seen.apply(with(code, false))).containsExactly(7.0, 21.0, 7.0, 21.0);
    }

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void codeThatFailsInTheCycleOfAFiringLeavesThatFiringAsTheBaselineHasIt(boolean inEstimator, boolean throwing) {
        Rig baseline = with(Linker.Code.NONE, false);
        while (baseline.get(Housekeeping.ON_Z) == 0) {
            baseline.step();
        }
        ToDoubleFunction<Inputs> value =
                inputs -> inputs.cycle() < baseline.cycle - 1 ? 0 : throwing ? inputs.firedRtc(3) : Double.NaN;
        Rig rig = with(
                inEstimator
                        ? new Linker.Code(
                                (inputs, estimate) ->
                                        estimate.set(2, value.applyAsDouble(inputs), estimate.rateArcsecS(2)),
                                null)
                        : new Linker.Code(
                                null, (inputs, estimate, onTimes) -> onTimes.set(2, value.applyAsDouble(inputs))),
                false);
        rig.steps((int) (baseline.cycle - rig.cycle));
        assertThat(rig.events()).endsWith(throwing ? FlightEvent.PATCH_CODE_THREW : FlightEvent.PATCH_CODE_NAN);
        assertThat(rig.get(Housekeeping.EST_PSI)).isEqualTo(baseline.get(Housekeeping.EST_PSI));
        assertThat(rig.get(Housekeeping.ON_Z))
                .isEqualTo(baseline.get(Housekeeping.ON_Z))
                .isNegative();
    }
}
