package org.hiprig.hipparcos.internal.patch.linking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.patch.code.SlotCode;
import org.hiprig.input.internal.Place;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Finds what flight code may not use. It goes by a list of what is allowed, so there is no way round by another class. */
public final class CodeRules {
    private static final Pattern ALLOWED = Pattern.compile("\\[.*|org/hiprig/obsw/\\w+"
            + "|java/lang/(Object|Math|StrictMath|Number|Double|Float|Long|Integer|Short|Byte|Boolean|Character|String|StringBuilder|Enum|Record|Throwable|\\w*Exception|\\w*Error)"
            + "|java/lang/invoke/(LambdaMetafactory|StringConcatFactory)|java/lang/runtime/ObjectMethods"
            + "|java/util/(Arrays|Objects|List|ArrayList|Deque|ArrayDeque|Iterator|function/\\w+)");
    /** Members of those classes that draw random numbers, wait, print or read the host's settings. */
    private static final Pattern FORBIDDEN = Pattern.compile(
            "random|hashCode|wait|notify(All)?|finalize|\\w*StackTrace|get(Integer|Long|Boolean)|parallel\\w*");

    private final Set<String> own;
    private final Set<String> findings = new LinkedHashSet<>();
    private String source = "";
    private int line;

    private CodeRules(List<byte[]> classes) {
        own = classes.stream().map(file -> new ClassReader(file).getClassName()).collect(Collectors.toSet());
    }

    /** Each finding with its file and line. */
    public static List<String> check(SlotCode code) {
        return code.classes().values().stream()
                .flatMap(classes -> {
                    CodeRules rules = new CodeRules(classes);
                    classes.forEach(file -> new ClassReader(file).accept(rules.new OfClass(), 0));
                    return rules.findings.stream();
                })
                .toList();
    }

    private void use(String owner, String member) {
        boolean allowed = own.contains(owner)
                || ALLOWED.matcher(owner).matches()
                || (owner.equals("java/lang/System") && member.equals("arraycopy"));
        if (!allowed || (FORBIDDEN.matcher(member).matches() && !own.contains(owner))) {
            find("uses " + owner.replace('/', '.') + (member.isEmpty() || member.startsWith("<") ? "" : "." + member));
        }
    }

    private void find(String what) {
        findings.add(new Place(source, line) + ": the code " + what
                + ". Flight code has no clock, I/O, thread or random number; keep to arithmetic, arrays and lists.");
    }

    private final class OfClass extends ClassVisitor {
        private final List<String> parents = new ArrayList<>();

        OfClass() {
            super(Opcodes.ASM9);
        }

        @Override
        public void visit(
                int version,
                int access,
                String name,
                @Nullable String signature,
                String superName,
                String[] interfaces) {
            source = name.replace('/', '.');
            parents.add(superName);
            parents.addAll(List.of(interfaces));
        }

        @Override
        public void visitSource(@Nullable String file, @Nullable String debug) {
            source = file == null ? source : file;
        }

        @Override
        public MethodVisitor visitMethod(
                int access,
                String name,
                String descriptor,
                @Nullable String signature,
                String @Nullable [] exceptions) {
            line = 0;
            if ((access & Opcodes.ACC_NATIVE) != 0 || name.equals("finalize")) {
                find("has the native or finalizing method " + name);
            }
            return new OfMethod();
        }

        @Override
        public void visitEnd() {
            line = 0;
            parents.forEach(parent -> use(parent, ""));
        }
    }

    private final class OfMethod extends MethodVisitor {
        OfMethod() {
            super(Opcodes.ASM9);
        }

        @Override
        public void visitLineNumber(int number, Label start) {
            line = number;
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
            use(owner, name);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            // These two are inherited, so a class of the patch can stand as their owner.
            if (!name.equals("desiredAssertionStatus")) {
                use(name.equals("wait") || name.endsWith("StackTrace") ? "java/lang/Object" : owner, name);
            }
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
            Stream.concat(Stream.of(bootstrap), Arrays.stream(arguments)).forEach(this::visitLdcInsn);
        }

        @Override
        public void visitLdcInsn(Object constant) {
            if (constant instanceof Handle handle) {
                use(handle.getOwner(), handle.getName());
            } else if (constant instanceof org.objectweb.asm.ConstantDynamic) {
                find("has a dynamic constant");
            }
        }
    }
}
