package org.hiprig.hipparcos.internal.patch.code;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.hiprig.input.internal.Place;
import org.objectweb.asm.ClassReader;

/** Holds one slot's classes for one load, so that no static field outlives a run, unless it is a constant. */
public final class SlotLoader extends ClassLoader {
    private static final String NAME = "patch";

    private final Map<String, byte[]> files = new TreeMap<>();
    private final List<Class<?>> classes = new ArrayList<>();
    private final Map<Long, boolean[]> probes = new HashMap<>();
    private final UnaryOperator<byte[]> addProbes;
    private final Class<?> entry;

    /** Finds the class that fills the slot, and runs none of the code. */
    public SlotLoader(Slot slot, List<byte[]> classFiles, Place place, UnaryOperator<byte[]> addProbes) {
        super(NAME, Watchdog.class.getClassLoader());
        this.addProbes = addProbes;
        classFiles.forEach(
                file -> files.put(new ClassReader(file).getClassName().replace('/', '.'), file));
        for (String name : files.keySet()) {
            if (name.matches("java\\..*|org\\.hiprig\\.(obsw|bench|hipparcos\\.internal)\\..*")) {
                throw place.error(
                        "the class " + name + " is in a package of Java's or hiprig's", "Move it to one of your own");
            }
            try {
                classes.add(loadClass(name, false));
            } catch (ClassNotFoundException | LinkageError | RuntimeException e) {
                // ASM reports a damaged class with whatever exception its parsing runs into.
                throw place.error(
                        "the class " + name + " cannot be loaded (" + e.getMessage() + ")",
                        "Compile it with --release 17, against hiprig alone");
            }
        }
        List<Class<?>> fitting = classes.stream()
                .filter(type -> slot.type().isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers()))
                .toList();
        if (fitting.size() != 1) {
            throw place.error(
                    fitting.size() + " classes implement " + slot.type().getName(), "Give exactly one");
        }
        entry = fitting.get(0);
    }

    /** Refuses classes that cannot fill a slot. */
    public static void check(Slot slot, List<byte[]> classFiles, Place place) {
        Objects.requireNonNull(new SlotLoader(slot, classFiles, place, UnaryOperator.identity()).entry);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] file = files.get(name);
        if (file == null) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        byte[] probed = addProbes.apply(file);
        byte[] watched = Instrumenter.rewrite(probed, !Arrays.equals(probed, file));
        return defineClass(name, watched, 0, watched.length);
    }

    /** Runs every static initialiser, so that none is left for a cycle, and then the constructor. */
    public Object instance() {
        Watchdog.restart();
        try {
            for (Class<?> type : classes) {
                Class.forName(type.getName(), true, this);
            }
            java.lang.reflect.Constructor<?> constructor = entry.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (NoSuchMethodException e) {
            throw Place.of(entry.getName()).error("the class has no constructor without arguments", "Add one");
        } catch (ReflectiveOperationException | Error e) {
            throw Place.of(entry.getName())
                    .error(
                            "the code cannot start: " + describe(Objects.requireNonNullElse(e.getCause(), e)),
                            "Correct it");
        }
    }

    public List<Class<?>> classes() {
        return classes;
    }

    /** Called from a patch's code whose coverage is measured. */
    public static boolean[] probes(Class<?> type, long id, int count) {
        return ((SlotLoader) type.getClassLoader()).probes.computeIfAbsent(id, first -> new boolean[count]);
    }

    /** By the number of each class, which of its probes have been passed. */
    public Map<Long, boolean[]> probes() {
        return probes;
    }

    /** Whether the classes keep nothing from one instance to the next, so that another run can use them. */
    public boolean holdsOnlyConstants() {
        return classes.stream()
                .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
                .filter(field -> Modifier.isStatic(field.getModifiers()))
                .allMatch(field -> Modifier.isFinal(field.getModifiers())
                        && (field.getType().isPrimitive() || field.getType() == String.class));
    }

    /** What a patch's code threw, and at which of its own lines. */
    public static String describe(Throwable thrown) {
        return Arrays.stream(thrown.getStackTrace())
                        .filter(frame -> NAME.equals(frame.getClassLoaderName()))
                        .findFirst()
                        .map(frame -> new Place(
                                        Objects.requireNonNullElse(frame.getFileName(), frame.getClassName()),
                                        frame.getLineNumber())
                                + ": ")
                        .orElse("")
                + (thrown instanceof Watchdog.TimedOut ? thrown.getMessage() : thrown);
    }
}
