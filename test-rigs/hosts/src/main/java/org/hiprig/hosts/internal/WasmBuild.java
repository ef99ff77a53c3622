package org.hiprig.hosts.internal;

import com.dylibso.chicory.compiler.InterpreterFallback;
import com.dylibso.chicory.compiler.MachineFactoryCompiler;
import com.dylibso.chicory.runtime.ByteArrayMemory;
import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.runtime.Machine;
import com.dylibso.chicory.wasm.Parser;
import com.dylibso.chicory.wasm.WasmModule;
import com.dylibso.chicory.wasm.types.ExportSection;
import com.dylibso.chicory.wasm.types.ExternalType;
import com.dylibso.chicory.wasm.types.MemoryLimits;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.scenario.internal.SoftwareChoice;

/** A WebAssembly module that has been checked and compiled to JVM code. It can import nothing, and so reaches nothing. */
final class WasmBuild {
    static final String STEP = "hiprig_step";
    static final String REQUEST = "hiprig_request";
    static final String ANSWER = "hiprig_answer";

    /** 64 MB. */
    private static final int MOST_PAGES = 1024;

    private static final int KEPT = 8;
    private static final Map<String, WasmBuild> COMPILED = new LinkedHashMap<>();

    private final Place place;
    private final WasmModule module;
    private final Function<Instance, Machine> machines;
    private final Optional<CoverageModule> coverage;

    private WasmBuild(SoftwareChoice.Image image) {
        place = Place.of(image.file());
        try {
            module = Parser.parse(image.bytes());
            check();
            machines = MachineFactoryCompiler.builder(module)
                    .withInterpreterFallback(InterpreterFallback.SILENT)
                    .compile();
            Instance trial = instantiate();
            checkFunction(trial, STEP, 1);
            checkFunction(trial, REQUEST, 0);
            checkFunction(trial, ANSWER, 0);
            coverage = exports(CoverageModule.COUNTERS) ? Optional.of(new CoverageModule(module)) : Optional.empty();
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw place.error(
                    "it is not a WebAssembly module that hiprig can run (" + e.getMessage() + ")",
                    "Build it again, for plain wasm32 without SIMD or threads");
        }
    }

    static synchronized WasmBuild of(SoftwareChoice.Image image) {
        if (COMPILED.size() >= KEPT && !COMPILED.containsKey(image.sha256())) {
            COMPILED.remove(COMPILED.keySet().iterator().next());
        }
        return COMPILED.computeIfAbsent(image.sha256(), sha256 -> new WasmBuild(image));
    }

    private void check() {
        if (module.importSection().importCount() > 0) {
            throw place.error(
                    "it imports "
                            + Words.quote(module.importSection().getImport(0).name())
                            + ", and flight software gets no files, clock or network",
                    "Build it freestanding, with -nostdlib, and define that function yourself");
        }
        if (module.startSection().isPresent()) {
            throw place.error("it has a start function", "Link it with --no-entry, and set up in cycle 0");
        }
        if (module.memorySection()
                .filter(memorySection -> memorySection.memoryCount() == 1
                        && memorySection.getMemory(0).limits().initialPages() <= MOST_PAGES)
                .isEmpty()) {
            throw place.error("it must have one memory, of at most 64 MB", "Make its arrays smaller");
        }
    }

    private boolean exports(String function) {
        ExportSection exports = module.exportSection();
        return IntStream.range(0, exports.exportCount())
                .mapToObj(exports::getExport)
                .anyMatch(export -> export.name().equals(function) && export.exportType() == ExternalType.FUNCTION);
    }

    /** Present if it was built with counters. */
    Optional<CoverageModule> coverage() {
        return coverage;
    }

    private void checkFunction(Instance instance, String name, int arguments) {
        if (!exports(name)
                || instance.exportType(name).params().size() != arguments
                || instance.exportType(name).returns().size() != 1) {
            throw place.error(
                    "it does not export " + name + " as the contract has it",
                    "Link it with ports/wasm.c, which 'hiprig software new' writes");
        }
    }

    /** With memory of its own. */
    Instance instantiate() {
        return Instance.builder(module)
                .withMachineFactory(machines)
                .withMemoryFactory(limits -> new ByteArrayMemory(
                        new MemoryLimits(limits.initialPages(), Math.min(limits.maximumPages(), MOST_PAGES))))
                .withStart(false)
                .build();
    }

    /** The names of the functions that a trap came through, the innermost first; empty if the module has no names. */
    List<String> functionsIn(Throwable trap) {
        Throwable root = trap;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        return Arrays.stream(root.getStackTrace())
                .map(StackTraceElement::getMethodName)
                .filter(name -> name.matches("func_\\d{1,9}"))
                .flatMap(name -> Stream.ofNullable(module.nameSection())
                        .flatMap(names -> Stream.ofNullable(
                                names.nameOfFunction(Integer.parseInt(name.substring("func_".length()))))))
                .distinct()
                .limit(3)
                .toList();
    }
}
