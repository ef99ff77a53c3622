package org.hiprig.vehicle.internal.software;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.obsw.internal.contract.Supervised;

/** Flight software on a processor of its own, which exchanges bytes with its vehicle, and may fail. */
public class HostedSoftware implements FlightSoftware, FlightSoftware.Coverage, Supervised {
    private final Processor processor;
    private BiConsumer<Trouble, String> listener = (trouble, what) -> {};
    private boolean failed;

    /** Takes the answer of a cycle. */
    public interface Answer {
        /** Throws for one that breaks the vehicle's contract. */
        void read(ByteBuffer answer) throws SoftwareFailure;
    }

    public HostedSoftware(Processor processor) {
        this.processor = processor;
    }

    /** Gives it the start of an array as a cycle's request. False if it failed, which ends the run with this cycle. */
    public final boolean exchange(long cycle, byte[] request, int length, Answer answer) {
        try {
            answer.read(processor.exchange(cycle, request, length));
        } catch (SoftwareFailure failure) {
            failed = true;
            report(Trouble.FAILED, String.valueOf(failure.getMessage()));
        } catch (BufferUnderflowException tooShort) {
            failed = true;
            report(Trouble.FAILED, "its answer is shorter than its vehicle reads");
        }
        return !failed;
    }

    protected final void report(Trouble trouble, String what) {
        listener.accept(trouble, what);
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
