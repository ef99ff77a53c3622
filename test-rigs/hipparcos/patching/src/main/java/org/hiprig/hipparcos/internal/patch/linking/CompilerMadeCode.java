package org.hiprig.hipparcos.internal.patch.linking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Finds what javac adds to a patch's code, that no flight could run, and that JaCoCo's own filters leave: the constructor of a
 * class that declares none, and the way past a switch statement that names every constant of its enum.
 */
final class CompilerMadeCode {
    /** The instructions of a constructor that only calls its parent's. */
    private static final List<Integer> EMPTY_CONSTRUCTOR =
            List.of(Opcodes.ALOAD, Opcodes.INVOKESPECIAL, Opcodes.RETURN);

    private final Map<String, Long> constantsOfEnum = new HashMap<>();
    private final Set<String> emptyConstructors = new HashSet<>();
    private final Map<String, Integer> impossibleBranches = new HashMap<>();

    CompilerMadeCode(List<byte[]> classFiles) {
        List<ClassNode> classes =
                classFiles.stream().map(CompilerMadeCode::parse).toList();
        classes.forEach(type -> constantsOfEnum.put(
                type.name,
                type.fields.stream()
                        .filter(field -> (field.access & Opcodes.ACC_ENUM) != 0)
                        .count()));
        classes.forEach(type -> type.methods.forEach(method -> inspect(type.name, method)));
    }

    private static ClassNode parse(byte[] classFile) {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, 0);
        return type;
    }

    /** Whether that method of a class is a constructor which does nothing. */
    boolean isEmptyConstructor(String className, String method, String descriptor) {
        return emptyConstructors.contains(className + method + descriptor);
    }

    /** How many of the branches that JaCoCo counts on a line cannot be taken. */
    int impossibleBranches(String className, int line) {
        return impossibleBranches.getOrDefault(className + ":" + line, 0);
    }

    private void inspect(String className, MethodNode method) {
        List<Integer> opcodes = new ArrayList<>();
        int line = 0;
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof LineNumberNode number) {
                line = number.line;
            } else if (instruction.getOpcode() >= 0) {
                opcodes.add(instruction.getOpcode());
            }
            if ((instruction instanceof LookupSwitchInsnNode lookup && namesAll(lookup, lookup.labels, lookup.dflt))
                    || (instruction instanceof TableSwitchInsnNode table
                            && namesAll(table, table.labels, table.dflt))) {
                impossibleBranches.merge(className + ":" + line, 1, Integer::sum);
            }
        }
        if (method.name.equals("<init>") && opcodes.equals(EMPTY_CONSTRUCTOR)) {
            emptyConstructors.add(className + method.name + method.desc);
        }
    }

    /** A switch expression throws where no case fits, and JaCoCo has left that branch out already. */
    private boolean namesAll(AbstractInsnNode selection, List<LabelNode> cases, LabelNode otherwise) {
        AbstractInsnNode selector = selection.getPrevious();
        if (selector.getOpcode() == Opcodes.IALOAD) {
            selector = selector.getPrevious();
        }
        AbstractInsnNode next = otherwise;
        while (next != null && next.getOpcode() < 0) {
            next = next.getNext();
        }
        return selector instanceof MethodInsnNode call
                && call.name.equals("ordinal")
                && cases.stream().filter(label -> !label.equals(otherwise)).count()
                        == constantsOfEnum.getOrDefault(call.owner, -1L)
                && !(next instanceof TypeInsnNode thrown
                        && thrown.desc.matches("java/lang/(IncompatibleClassChangeError|MatchException)"));
    }
}
