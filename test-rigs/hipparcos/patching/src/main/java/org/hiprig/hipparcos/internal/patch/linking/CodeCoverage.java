package org.hiprig.hipparcos.internal.patch.linking;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hiprig.hipparcos.internal.patch.code.SlotCode;
import org.hiprig.hipparcos.internal.patch.code.SlotLoader;
import org.hiprig.vehicle.internal.software.CoveredLine;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.analysis.ICounter;
import org.jacoco.core.analysis.ILine;
import org.jacoco.core.analysis.IMethodCoverage;
import org.jacoco.core.data.ExecutionData;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.internal.data.CRC64;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Line and branch coverage of a patch's code, by JaCoCo. Its probes go in first, since it knows the compiler's own patterns only as the compiler left them. */
public final class CodeCoverage {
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

    /** In the order of files and lines. */
    public static List<CoveredLine> lines(SlotCode code, Map<Long, boolean[]> passed) {
        Set<ByteBuffer> seen = new HashSet<>();
        List<byte[]> classes = code.classes().values().stream()
                .flatMap(List::stream)
                .filter(file -> seen.add(ByteBuffer.wrap(file)))
                .toList();
        CompilerMadeCode compilerMade = new CompilerMadeCode(classes);
        List<CoveredLine> lines = new ArrayList<>();
        classes.forEach(file -> analyse(file, passed).forEach(type -> addLines(type, compilerMade, lines)));
        return CoveredLine.merged(lines.stream());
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

    private static void addLines(IClassCoverage type, CompilerMadeCode compilerMade, List<CoveredLine> lines) {
        String file = Objects.requireNonNullElse(type.getSourceFileName(), type.getName());
        for (IMethodCoverage method : type.getMethods()) {
            if (method.getInstructionCounter().getCoveredCount() == 0
                    && compilerMade.isEmptyConstructor(type.getName(), method.getName(), method.getDesc())) {
                continue;
            }
            if (method.getFirstLine() < 0) {
                line(file, 0, method.getInstructionCounter(), method.getBranchCounter(), 0)
                        .ifPresent(lines::add);
            }
            for (int number = Math.max(1, method.getFirstLine()); number <= method.getLastLine(); number++) {
                ILine line = method.getLine(number);
                int impossible = compilerMade.impossibleBranches(type.getName(), number);
                line(file, number, line.getInstructionCounter(), line.getBranchCounter(), impossible)
                        .ifPresent(lines::add);
            }
        }
    }

    private static Optional<CoveredLine> line(
            String file, int number, ICounter instructions, ICounter branches, int impossibleBranches) {
        return instructions.getTotalCount() == 0
                ? Optional.empty()
                : Optional.of(new CoveredLine(
                        file,
                        number,
                        instructions.getCoveredCount() > 0,
                        instructions.getMissedCount() == 0,
                        branches.getTotalCount() - Math.min(impossibleBranches, branches.getMissedCount()),
                        branches.getCoveredCount()));
    }
}
