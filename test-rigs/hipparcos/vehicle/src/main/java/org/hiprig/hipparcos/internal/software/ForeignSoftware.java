package org.hiprig.hipparcos.internal.software;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.obsw.internal.hipparcos.CycleOutputs;
import org.hiprig.obsw.internal.hipparcos.Firing;
import org.hiprig.obsw.internal.hipparcos.HipparcosSoftware;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.vehicle.internal.software.HostedSoftware;
import org.hiprig.vehicle.internal.software.Processor;
import org.hiprig.vehicle.internal.software.SoftwareFailure;

/** Flight software on a processor of its own, held to the contract. Whatever it does, each step gives a sound cycle's output. */
public final class ForeignSoftware extends HostedSoftware implements HipparcosSoftware {

    /** A whole cycle. */
    private static final int MAX_ON_TIME_RTC = 80;

    /** The count of steps and the three on-times, with which every answer begins. */
    public static final int HEAD_BYTES = 10;

    private final RequestWriter requests = new RequestWriter();
    private final AnswerReader answers = new AnswerReader();

    private long cycle;
    private long steps;

    private boolean estimating;

    /** {@code omega0Deg} is the scanning law's phase for software that reports none. */
    public ForeignSoftware(Processor processor, double omega0Deg) {
        super(processor);
        answers.assumeOmega0(omega0Deg);
    }

    @Override
    public void step(SensorInputs sensors, Packets uplink, CycleOutputs out) {
        answers.open(cycle, out.telemetry());
        if (!exchange(cycle, requests.bytes(), requests.write(cycle, sensors, uplink), answer -> read(answer, out))) {
            answers.open(cycle, out.telemetry());
            IntStream.range(0, Firing.AXES).forEach(axis -> out.firing().set(axis, 0));
        }
        answers.close(out.firing());
        cycle++;
    }

    @Override
    public boolean countsBreaches() {
        return true;
    }

    private void read(ByteBuffer answer, CycleOutputs out) throws SoftwareFailure {
        if (answer.remaining() < HEAD_BYTES) {
            throw new SoftwareFailure(
                    "its answer has " + answer.remaining() + " bytes, and must have at least " + HEAD_BYTES);
        }
        countStep(Integer.toUnsignedLong(answer.getInt()));
        for (int axis = 0; axis < Firing.AXES; axis++) {
            out.firing().set(axis, possible(axis, answer.getShort()));
        }
        answers.read(answer);
        if (estimating && !answers.hasEstimate() && !answers.isIdle()) {
            report(
                    Trouble.NO_ESTIMATE,
                    "its housekeeping is missing, or an estimated angle in it is not a number. The figures of knowledge leave such cycles out");
        }
        estimating = answers.hasEstimate();
        requests.sent().forEach(this::expectAnswer);
    }

    private void countStep(long reported) {
        if (reported != steps + 1) {
            report(
                    Trouble.RESTARTED,
                    "its count of steps went from " + steps + " to " + reported + ". The boot load is not sent again");
        }
        steps = reported;
    }

    private int possible(int axis, int rtc) {
        if (Math.abs(rtc) <= MAX_ON_TIME_RTC) {
            return rtc;
        }
        report(
                Trouble.IMPOSSIBLE_ON_TIME,
                rtc + " rtc about " + "xyz".charAt(axis) + " was not fired, since a cycle has only " + MAX_ON_TIME_RTC);
        return 0;
    }

    private void expectAnswer(byte[] packet) {
        if (packet.length > SpacePacket.HEADER_BYTES) {
            int sequence = SpacePacket.sequence(ByteBuffer.wrap(packet), 0);
            if (!answers.answered(sequence)) {
                report(
                        Trouble.UNANSWERED_COMMAND,
                        "no event says what became of telecommand " + sequence
                                + Telecommand.of(packet[SpacePacket.HEADER_BYTES])
                                        .map(command -> " (" + Field.label(command) + ")")
                                        .orElse(""));
            }
        }
    }
}
