package org.hiprig.hosts.internal;

import com.dylibso.chicory.runtime.ExportFunction;
import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.runtime.Memory;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.hiprig.input.internal.Words;
import org.hiprig.vehicle.internal.software.Processor;
import org.hiprig.vehicle.internal.software.SoftwareFailure;

/** Runs a WebAssembly module on the calling thread. */
final class WasmProcessor implements Processor {
    private final WasmBuild build;
    private final Instance instance;
    private final Memory memory;
    private final ExportFunction step;
    private final LoopBreaker breaker;
    private final double timeoutS;
    private int requestAt;
    private int answerAt;

    WasmProcessor(WasmBuild build, double timeoutS) {
        this.build = build;
        this.timeoutS = timeoutS;
        instance = build.instantiate();
        memory = instance.memory();
        step = instance.export(WasmBuild.STEP);
        breaker = new LoopBreaker(timeoutS);
    }

    @Override
    public ByteBuffer exchange(long cycle, byte[] request, int length) throws SoftwareFailure {
        breaker.enter();
        try {
            if (cycle == 0) {
                requestAt = (int) instance.export(WasmBuild.REQUEST).apply()[0];
                answerAt = (int) instance.export(WasmBuild.ANSWER).apply()[0];
            }
            memory.write(requestAt, request, 0, length);
            int answerBytes = (int) step.apply(length)[0];
            return ByteBuffer.wrap(memory.readBytes(answerAt, Contract.checked(answerBytes)));
        } catch (RuntimeException | StackOverflowError trap) {
            List<String> functions = build.functionsIn(trap);
            throw new SoftwareFailure((breaker.hasFired()
                            ? "it did not end its cycle in " + Words.plain(timeoutS) + " s, as in an endless loop"
                            : "it trapped: "
                                    + (trap instanceof StackOverflowError
                                            ? "call stack exhausted"
                                            : String.valueOf(trap.getMessage())
                                                    .replaceAll("(address: -\\d+).*", "$1, as by a stack overflow")))
                    + (functions.isEmpty() ? "" : ", in " + String.join(", called from ", functions)));
        } finally {
            breaker.leave();
        }
    }

    @Override
    public Map<Long, boolean[]> coverage() {
        return build.coverage().map(module -> module.taken(instance)).orElse(Map.of());
    }

    @Override
    public void close() {
        breaker.close();
    }
}
