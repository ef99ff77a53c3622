package org.hiprig.hosts.internal.foreign;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hiprig.obsw.internal.CycleOutputs;
import org.hiprig.obsw.internal.Firing;
import org.hiprig.obsw.internal.FlightSoftware;
import org.hiprig.obsw.internal.SensorInputs;
import org.hiprig.obsw.internal.Supervised;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.obsw.internal.packets.Packets;
import org.hiprig.obsw.internal.packets.SpacePacket;

/** Flight software on a processor of its own, held to the contract. Whatever it does, each step gives a sound cycle's output. */
final class ForeignSoftware implements FlightSoftware, FlightSoftware.Coverage, Supervised {
    private final Processor processor;
    private final RequestWriter requests = new RequestWriter();
    private final AnswerReader answers = new AnswerReader();
    private BiConsumer<Trouble, String> listener = (trouble, what) -> {};
    private long cycle;
    private long steps;
    private boolean failed;
    private boolean estimating;

    /** {@code omega0Deg} is the scanning law's phase for software that reports none. */
    ForeignSoftware(Processor processor, double omega0Deg) {
        this.processor = processor;
        answers.assumeOmega0(omega0Deg);
    }

    @Override
    public void step(SensorInputs sensors, Packets uplink, CycleOutputs out) {
        answers.open(cycle, out.telemetry());
        try {

            ByteBuffer answer = processor.exchange(cycle, requests.bytes(), requests.write(cycle, sensors, uplink));
            countStep(Integer.toUnsignedLong(answer.getInt()));
            for (int axis = 0; axis < Firing.AXES; axis++) {
                out.firing().set(axis, possible(axis, answer.getShort()));
            }
            answers.read(answer);
            if (estimating && !answers.hasEstimate() && !answers.isIdle()) {
                listener.accept(
                        Trouble.NO_ESTIMATE,
                        "its housekeeping is missing, or an estimated angle in it is not a number. The figures of knowledge leave such cycles out");
            }
            estimating = answers.hasEstimate();
            requests.sent().forEach(this::expectAnswer);
        } catch (SoftwareFailure failure) {
            failed = true;
            answers.open(cycle, out.telemetry());
            IntStream.range(0, Firing.AXES).forEach(axis -> out.firing().set(axis, 0));
            listener.accept(Trouble.FAILED, String.valueOf(failure.getMessage()));
        }
        answers.close(out.firing());
        cycle++;
    }

    private void countStep(long reported) {
        if (reported != steps + 1) {
            listener.accept(
                    Trouble.RESTARTED,
                    "its count of steps went from " + steps + " to " + reported + ". The boot load is not sent again");
        }
        steps = reported;
    }

    private int possible(int axis, int rtc) {
        if (Math.abs(rtc) <= Contract.MAX_ON_TIME_RTC) {
            return rtc;
        }
        listener.accept(
                Trouble.IMPOSSIBLE_ON_TIME,
                rtc + " rtc about " + "xyz".charAt(axis) + " was not fired, since a cycle has only "
                        + Contract.MAX_ON_TIME_RTC);
        return 0;
    }

    private void expectAnswer(byte[] packet) {
        if (packet.length > SpacePacket.HEADER_BYTES) {
            int sequence = SpacePacket.sequence(ByteBuffer.wrap(packet), 0);
            if (!answers.answered(sequence)) {
                listener.accept(
                        Trouble.UNANSWERED_COMMAND,
                        "no event says what became of telecommand " + sequence
                                + Telecommand.of(packet[SpacePacket.HEADER_BYTES])
                                        .map(one -> " (" + Field.label(one) + ")")
                                        .orElse(""));
            }
        }
    }

    @Override
    public void reportTo(BiConsumer<Trouble, String> newListener) {
        listener = newListener;
    }

    @Override
    public boolean hasFailed() {
        return failed;
    }

    @Override
    public Optional<Usage> usage() {
        return processor.usage();
    }

    /** A module either has counters in its code or has none, so there is nothing to switch on. */
    @Override
    public void measureCoverage() {}

    @Override
    public Map<Long, boolean[]> takeCoverage() {
        return failed ? Map.of() : processor.coverage();
    }

    @Override
    public void close() {
        processor.close();
    }
}
