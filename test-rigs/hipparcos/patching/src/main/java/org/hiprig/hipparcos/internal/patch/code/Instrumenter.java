package org.hiprig.hipparcos.internal.patch.code;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.LocalVariablesSorter;

/** Rewrites a method to report to the {@link Watchdog}, and to take from StrictMath what Math may round by machine. */
final class Instrumenter extends LocalVariablesSorter {
    private static final Pattern INEXACT =
            Pattern.compile("a?(sin|cos|tan)h?|atan2|exp|expm1|log|log10|log1p|pow|hypot|cbrt");
    /** The JDK's methods that return an object which was there before. */
    private static final Pattern LOOK_UP =
            Pattern.compile("(get|peek|poll|remove)(First|Last)?|set|pop|requireNonNull");

    private static final String PROBE_METHOD = "$jacocoInit";
    private static final Type WATCHDOG = Type.getType(Watchdog.class);

    private final Set<Label> passed = new HashSet<>();

    /** The local variable that holds the thread's watchdog, since to look that up in each turn of a loop costs more than the turn. */
    private int watchdog;

    private Instrumenter(int access, String descriptor, MethodVisitor writer) {
        super(Opcodes.ASM9, access, descriptor, writer);
    }

    private static String standIn(String type) {
        return WatchedCollection.STAND_INS.getOrDefault(type, type);
    }

    /** {@code hasProbes} says that JaCoCo has added its method, whose calls are no steps of the patch. */
    static byte[] rewrite(byte[] classFile, boolean hasProbes) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        new ClassReader(classFile)
                .accept(
                        new ClassVisitor(Opcodes.ASM9, writer) {
                            @Override
                            public MethodVisitor visitMethod(
                                    int access,
                                    String name,
                                    String descriptor,
                                    @Nullable String signature,
                                    String @Nullable [] exceptions) {
                                MethodVisitor method =
                                        super.visitMethod(access, name, descriptor, signature, exceptions);
                                return name.equals(PROBE_METHOD) && hasProbes
                                        ? method
                                        : new Instrumenter(access, descriptor, method);
                            }

                            @Override
                            public void visit(
                                    int version,
                                    int access,
                                    String name,
                                    @Nullable String signature,
                                    String superName,
                                    String[] interfaces) {
                                super.visit(version, access, name, signature, standIn(superName), interfaces);
                            }
                        },
                        ClassReader.EXPAND_FRAMES);
        return writer.toByteArray();
    }

    private void report(String what, boolean happens) {
        if (happens) {
            mv.visitVarInsn(Opcodes.ALOAD, watchdog);
            mv.visitMethodInsn(Opcodes.INVOKEVIRTUAL, WATCHDOG.getInternalName(), what, "()V", false);
        }
    }

    @Override
    public void visitCode() {
        super.visitCode();
        watchdog = newLocal(WATCHDOG);
        mv.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                WATCHDOG.getInternalName(),
                "ofThread",
                Type.getMethodDescriptor(WATCHDOG),
                false);
        mv.visitVarInsn(Opcodes.ASTORE, watchdog);
        report("step", true);
    }

    @Override
    public void visitLabel(Label label) {
        passed.add(label);
        super.visitLabel(label);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
        report("step", passed.contains(target));
        super.visitJumpInsn(opcode, target);
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label other, Label... targets) {
        report("step", true);
        super.visitTableSwitchInsn(min, max, other, targets);
    }

    @Override
    public void visitLookupSwitchInsn(Label other, int[] keys, Label[] targets) {
        report("step", true);
        super.visitLookupSwitchInsn(other, keys, targets);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        super.visitTypeInsn(opcode, opcode == Opcodes.NEW ? standIn(type) : type);
        report("allocate", opcode == Opcodes.NEW || opcode == Opcodes.ANEWARRAY);
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
        super.visitIntInsn(opcode, operand);
        report("allocate", opcode == Opcodes.NEWARRAY);
    }

    @Override
    public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
        super.visitMultiANewArrayInsn(descriptor, dimensions);
        report("allocate", true);
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        super.visitInvokeDynamicInsn(
                name,
                descriptor,
                bootstrap,
                Arrays.stream(arguments)
                        .map(argument ->
                                argument instanceof Handle handle && handle.getTag() == Opcodes.H_NEWINVOKESPECIAL
                                        ? new Handle(
                                                handle.getTag(),
                                                standIn(handle.getOwner()),
                                                handle.getName(),
                                                handle.getDesc(),
                                                false)
                                        : argument)
                        .toArray());
        report("allocate", descriptor.endsWith(";") && !descriptor.startsWith("()"));
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        super.visitMethodInsn(
                opcode,
                owner.equals("java/lang/Math") && INEXACT.matcher(name).matches()
                        ? "java/lang/StrictMath"
                        : opcode == Opcodes.INVOKESPECIAL ? standIn(owner) : owner,
                name,
                descriptor,
                isInterface);
        report(
                "allocate",
                owner.matches("java/.*|\\[.*")
                        && descriptor.matches(".*\\)[L\\[].*")
                        && !LOOK_UP.matcher(name).matches());
    }
}
