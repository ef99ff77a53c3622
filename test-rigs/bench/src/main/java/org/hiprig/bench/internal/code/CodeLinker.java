package org.hiprig.bench.internal.code;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hiprig.bench.internal.metrics.Metric;
import org.hiprig.bench.internal.metrics.Metrics;
import org.hiprig.input.internal.Place;
import org.hiprig.obsw.Controller;
import org.hiprig.obsw.Estimator;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.patching.Linker;
import org.jspecify.annotations.Nullable;

/** Links the code that reaches the flight software in one run, and measures what it then does. */
public final class CodeLinker implements Linker {
    private final Predicate<byte[]> named;
    private final Consumer<String> failures;
    private long stateBytes;
    private long mostSteps = -1;
    private long allocations;

    /**
     * A linker.
     *
     * @param named tells the code that the user named; other code, such as a recording's, must keep to the {@link CodeRules}
     * @param failures told what the code threw, and where
     */
    public CodeLinker(Predicate<byte[]> named, Consumer<String> failures) {
        this.named = named;
        this.failures = failures;
    }

    @Override
    public Code link(byte[] bytes) {
        SlotCode code = SlotCode.of(bytes);
        List<String> findings = named.test(bytes) ? List.of() : CodeRules.check(code);
        if (!findings.isEmpty()) {
            throw Place.of("the recorded patch")
                    .error(
                            findings.get(0).replaceAll("\\. Flight.*", ""),
                            "If you trust it, name that patch with --patch");
        }
        Estimator estimator = (Estimator) instance(code, Slot.ESTIMATOR);
        Controller controller = (Controller) instance(code, Slot.CONTROLLER);
        return new Code(
                estimator == null ? null : (inputs, estimate) -> watch(() -> estimator.estimate(inputs, estimate)),
                controller == null
                        ? null
                        : (inputs, estimate, onTimes) -> watch(() -> controller.control(inputs, estimate, onTimes)));
    }

    private @Nullable Object instance(SlotCode code, Slot slot) {
        List<byte[]> classes = code.classes().get(slot);
        if (classes == null) {
            return null;
        }
        SlotLoader loader = new SlotLoader(slot, classes, Place.of("the patch's " + Field.label(slot)));
        Object instance = loader.instance();
        stateBytes += StateSize.of(loader, instance);
        return instance;
    }

    private void watch(Runnable call) {
        Watchdog watchdog = Watchdog.wind();
        try {
            call.run();
        } catch (RuntimeException | Error thrown) {
            failures.accept(SlotLoader.describe(thrown));
            throw thrown;
        }
        mostSteps = Math.max(mostSteps, watchdog.steps());
        allocations += watchdog.allocations();
    }

    /** As it stood when the code was linked. */
    public long stateBytes() {
        return stateBytes;
    }

    public void addTo(Metrics metrics) {
        if (mostSteps >= 0) {
            metrics.put(Metric.PATCH_STEPS_MAX, (double) mostSteps);
            metrics.put(Metric.PATCH_ALLOCATIONS, (double) allocations);
        }
    }
}
