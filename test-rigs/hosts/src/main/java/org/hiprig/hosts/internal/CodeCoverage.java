package org.hiprig.hosts.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hiprig.scenario.internal.code.SlotCode;
import org.hiprig.scenario.internal.code.SlotLoader;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.analysis.ICounter;
import org.jacoco.core.analysis.ILine;
import org.jacoco.core.data.ExecutionData;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.internal.data.CRC64;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Line and branch coverage of a patch's code, by JaCoCo. Its probes go in last, so that they count as no step. */
public final class CodeCoverage {
    /** A line with code on it. A class without line numbers counts as the one line 0. */
    public record Line(String file, int number, boolean ran, boolean whole, int branches, int branchesTaken) {
        public boolean isProved() {
            return whole && branchesTaken == branches;
        }

        public String place() {
            return file + ":" + number;
        }
    }

    private CodeCoverage() {}

    static byte[] addProbes(byte[] classFile) {
        try {
            return new Instrumenter((id, name, count, code) -> {
                        code.visitLdcInsn(Type.getObjectType(name));
                        code.visitLdcInsn(id);
                        code.visitLdcInsn(count);
                        code.visitMethodInsn(
                                Opcodes.INVOKESTATIC,
                                Type.getInternalName(SlotLoader.class),
                                "probes",
                                "(Ljava/lang/Class;JI)[Z",
                                false);
                        return 4;
                    })
                    .instrument(classFile, "the patch");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds passed probes to a collection of them. */
    public static void merge(Map<Long, boolean[]> into, Map<Long, boolean[]> more) {
        more.forEach((id, probes) -> {
            boolean[] all = into.computeIfAbsent(id, first -> new boolean[probes.length]);
            for (int probe = 0; probe < all.length; probe++) {
                all[probe] |= probes[probe];
            }
        });
    }

    /** Whether some probe has been passed that the collection lacks. */
    public static boolean addsTo(Map<Long, boolean[]> known, Map<Long, boolean[]> more) {
        return more.entrySet().stream().anyMatch(type -> {
            boolean[] had = known.get(type.getKey());
            return IntStream.range(0, type.getValue().length)
                    .anyMatch(probe -> type.getValue()[probe] && (had == null || !had[probe]));
        });
    }

    public static long count(Map<Long, boolean[]> passed) {
        return passed.values().stream()
                .mapToLong(probes -> IntStream.range(0, probes.length)
                        .filter(probe -> probes[probe])
                        .count())
                .sum();
    }

    /** In the order of files and lines. */
    public static List<Line> lines(SlotCode code, Map<Long, boolean[]> passed) {
        List<Line> lines = new ArrayList<>();
        Set<ByteBuffer> seen = new HashSet<>();
        code.classes().values().stream()
                .flatMap(List::stream)
                .filter(file -> seen.add(ByteBuffer.wrap(file)))
                .forEach(file -> analyse(SlotLoader.watched(file), passed).forEach(type -> addLines(type, lines)));
        return lines.stream()
                .collect(Collectors.toMap(Line::place, line -> line, CodeCoverage::together))
                .values()
                .stream()
                .sorted(Comparator.comparing(Line::file).thenComparingInt(Line::number))
                .toList();
    }

    private static Line together(Line one, Line other) {
        return new Line(
                one.file,
                one.number,
                one.ran || other.ran,
                one.whole && other.whole,
                one.branches + other.branches,
                one.branchesTaken + other.branchesTaken);
    }

    private static Collection<IClassCoverage> analyse(byte[] classFile, Map<Long, boolean[]> passed) {
        ExecutionDataStore store = new ExecutionDataStore();
        long id = CRC64.classId(classFile);
        if (passed.containsKey(id)) {
            store.put(new ExecutionData(id, new ClassReader(classFile).getClassName(), passed.get(id)));
        }
        CoverageBuilder builder = new CoverageBuilder();
        try {
            new Analyzer(store, builder).analyzeClass(classFile, "the patch");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return builder.getClasses();
    }

    private static void addLines(IClassCoverage type, List<Line> lines) {
        String file = Objects.requireNonNullElse(type.getSourceFileName(), type.getName());
        if (type.getFirstLine() < 0) {
            add(file, 0, type.getInstructionCounter(), type.getBranchCounter(), lines);
        }
        for (int number = Math.max(1, type.getFirstLine()); number <= type.getLastLine(); number++) {
            ILine line = type.getLine(number);
            add(file, number, line.getInstructionCounter(), line.getBranchCounter(), lines);
        }
    }

    private static void add(String file, int number, ICounter instructions, ICounter branches, List<Line> lines) {
        if (instructions.getTotalCount() > 0) {
            lines.add(new Line(
                    file,
                    number,
                    instructions.getCoveredCount() > 0,
                    instructions.getMissedCount() == 0,
                    branches.getTotalCount(),
                    branches.getCoveredCount()));
        }
    }
}
