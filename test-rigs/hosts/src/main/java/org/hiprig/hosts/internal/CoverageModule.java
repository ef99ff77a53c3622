package org.hiprig.hosts.internal;

import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.runtime.Memory;
import com.dylibso.chicory.wasm.WasmModule;
import com.dylibso.chicory.wasm.types.UnknownCustomSection;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hiprig.input.internal.Place;
import org.hiprig.output.internal.text.Sha256;
import org.hiprig.scenario.internal.SoftwareChoice;
import org.hiprig.vehicle.internal.software.CoveredLine;
import org.hiprig.vehicle.internal.software.Probes;

/**
 * A second WebAssembly module of a build, with clang's counters in its code. It carries, each as a custom section, the files
 * that give them a meaning: the compiler's notes, the sources, and the plain module that was built from the same sources.
 */
public final class CoverageModule {
    /** The function that gives the table of counters. */
    static final String COUNTERS = "hiprig_counters";

    private static final String SECTION_PREFIX = "hiprig/";
    private static final String NOTES_ENDING = ".gcno";
    private static final String COUNTS_ENDING = ".gcda";
    private static final int ROW_BYTES = 4 * Integer.BYTES;
    /** hiprig wrote this header, and a build is not asked to use all of it. */
    private static final String CONTRACT_HEADER = "hiprig.h";

    private final Map<String, List<FlowGraph>> functionsByObject = new TreeMap<>();
    private final Map<String, String> sources = new TreeMap<>();
    private String plainSha256 = "";

    CoverageModule(WasmModule module) {
        module.customSections().forEach(section -> {
            if (section instanceof UnknownCustomSection file && file.name().startsWith(SECTION_PREFIX)) {
                add(FlowGraph.fileName(file.name().substring(SECTION_PREFIX.length())), file.bytes());
            }
        });
    }

    /** A module that has no counters, or no notes on them, is refused. */
    public static CoverageModule of(SoftwareChoice.Image image) {
        return WasmBuild.of(image)
                .coverage()
                .filter(module -> !module.functionsByObject.isEmpty())
                .orElseThrow(() -> Place.of(image.file())
                        .error(
                                "it has no counters of coverage, or no notes on them",
                                "Build it as the Makefile of 'hiprig software new' does, or remove it"));
    }

    private void add(String name, byte[] bytes) {
        if (name.endsWith(NOTES_ENDING)) {
            functionsByObject.put(name.substring(0, name.length() - NOTES_ENDING.length()), FlowGraph.read(bytes));
        } else if (name.endsWith(".wasm")) {
            plainSha256 = Sha256.of(bytes);
        } else {
            sources.put(name, new String(bytes, StandardCharsets.UTF_8));
        }
    }

    /** The digest of the module without counters that belongs to it. */
    public String plainSha256() {
        return plainSha256;
    }

    /** The text of each source file, by the name that the compiler knew. */
    public Map<String, String> sources() {
        return sources;
    }

    /** By function, the arcs that an instance has taken. The table is a count of rows, and then each function's row. */
    Map<Long, boolean[]> taken(Instance instance) {
        Memory memory = instance.memory();
        int table = (int) instance.export(COUNTERS).apply()[0];
        Map<Long, boolean[]> taken = new HashMap<>();
        for (int i = 0; i < memory.readInt(table); i++) {
            int row = table + Integer.BYTES + i * ROW_BYTES;
            String object = "/" + memory.readCString(memory.readInt(row));
            int function = memory.readInt(row + Integer.BYTES);
            int first = memory.readInt(row + 3 * Integer.BYTES);
            long[] counters = IntStream.range(0, memory.readInt(row + 2 * Integer.BYTES))
                    .mapToLong(counter -> memory.readLong(first + counter * Long.BYTES))
                    .toArray();
            functionsByObject.entrySet().stream()
                    .filter(notes -> object.endsWith("/" + notes.getKey() + COUNTS_ENDING))
                    .flatMap(notes -> notes.getValue().stream())
                    .filter(graph -> graph.number == function)
                    .forEach(graph -> Probes.merge(taken, Map.of(graph.id, graph.taken(counters))));
        }
        return taken;
    }

    /** In the order of files and lines. */
    public List<CoveredLine> lines(Map<Long, boolean[]> taken) {
        Set<Long> seen = new HashSet<>();
        return CoveredLine.merged(functionsByObject.values().stream()
                .flatMap(List::stream)
                .filter(graph -> seen.add(graph.id))
                .flatMap(graph -> graph.lines(taken).stream())
                .filter(line -> !line.file().equals(CONTRACT_HEADER)));
    }
}
