package org.hiprig.hipparcos.internal.patch.linking;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hiprig.hipparcos.internal.patch.code.Slot;
import org.hiprig.hipparcos.internal.patch.code.SlotCode;
import org.hiprig.hipparcos.internal.patch.code.SlotLoader;
import org.hiprig.hipparcos.internal.patch.code.Watchdog;
import org.hiprig.input.internal.Place;
import org.hiprig.obsw.Controller;
import org.hiprig.obsw.Estimator;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.HipparcosSoftware;
import org.hiprig.obsw.internal.hipparcos.patching.Linker;
import org.hiprig.vehicle.internal.software.Probes;
import org.jspecify.annotations.Nullable;

/** Links the code that reaches the flight software in one run, and measures what it then does. */
public final class CodeLinker implements Linker {
    private static final int KEPT_LOADERS = 8;

    private record Loaded(Slot slot, List<ByteBuffer> classes, boolean covered) {}

    /** Classes that are defined afresh must be compiled afresh, which would cost a short run more than its flight. */
    private static final ThreadLocal<Map<Loaded, SlotLoader>> RECENT = ThreadLocal.withInitial(HashMap::new);

    private final Set<SlotLoader> loaders = new LinkedHashSet<>();
    private boolean covered;
    private final Function<byte[], HipparcosSoftware.Trust> trust;
    private final Consumer<String> failures;
    private long stateBytes;
    private long mostSteps = -1;
    private long allocations;

    /** {@code failures} is told what the code threw, and where. */
    public CodeLinker(Function<byte[], HipparcosSoftware.Trust> trust, Consumer<String> failures) {
        this.trust = trust;
        this.failures = failures;
    }

    @Override
    public @Nullable Code link(byte[] bytes) {
        HipparcosSoftware.Trust trusted = trust.apply(bytes);
        if (trusted == HipparcosSoftware.Trust.NONE) {
            return null;
        }
        SlotCode code = SlotCode.of(bytes);
        List<String> findings = trusted == HipparcosSoftware.Trust.FULL ? List.of() : CodeRules.check(code);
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
        SlotLoader loader = loader(slot, classes);
        Object instance = loader.instance();
        stateBytes += StateSize.of(loader, instance);
        return instance;
    }

    private SlotLoader loader(Slot slot, List<byte[]> classes) {
        Loaded key = new Loaded(slot, classes.stream().map(ByteBuffer::wrap).toList(), covered);
        Map<Loaded, SlotLoader> recent = RECENT.get();
        SlotLoader loader = recent.get(key);
        if (loader == null) {
            loader = new SlotLoader(
                    slot,
                    classes,
                    Place.of("the patch's " + Field.label(slot)),
                    covered ? CodeCoverage::addProbes : UnaryOperator.identity());
            if (recent.size() == KEPT_LOADERS) {
                recent.clear();
            }
            if (loader.holdsOnlyConstants()) {
                recent.put(key, loader);
            }
        }
        if (loaders.add(loader)) {
            loader.probes().values().forEach(probes -> Arrays.fill(probes, false));
        }
        return loader;
    }

    public void measureCoverage() {
        covered = true;
    }

    public Map<Long, boolean[]> takeCoverage() {
        Map<Long, boolean[]> passed = new HashMap<>();
        for (SlotLoader loader : loaders) {
            Probes.merge(passed, loader.probes());
            loader.probes().values().forEach(probes -> Arrays.fill(probes, false));
        }
        return passed;
    }

    private void watch(Runnable call) {
        Watchdog watchdog = Watchdog.restart();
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

    public long mostSteps() {
        return mostSteps;
    }

    public long allocations() {
        return allocations;
    }
}
