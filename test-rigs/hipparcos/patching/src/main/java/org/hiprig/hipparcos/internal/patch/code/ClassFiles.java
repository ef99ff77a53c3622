package org.hiprig.hipparcos.internal.patch.code;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.hiprig.input.internal.ClassPath;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.TextFile;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.Estimator;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/** Gets class files from a Java source, compiled in memory, or from a jar. */
public final class ClassFiles {
    private static final int MAX_JAR_BYTES = 1 << 20;
    private static final int ERRORS_SHOWN = 10;

    private ClassFiles() {}

    /** In the order of their names. {@code sources} has each text by the name that errors give. */
    public static List<byte[]> compile(Map<String, String> sources) {
        Map<JavaFileObject, String> names = new LinkedHashMap<>();
        sources.forEach((name, text) -> names.put(sourceFile(name, text), name));
        String source = sources.keySet().iterator().next();
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw Place.of(source).error("this Java has no compiler", "Run hiprig on a JDK, or give the code as a jar");
        }
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        Map<String, ByteArrayOutputStream> made = new TreeMap<>();
        List<String> options = List.of(
                "--release",
                "17",
                "-proc:none",
                "-implicit:none",
                "-g:source,lines",
                "-classpath",
                ClassPath.homeOf(Estimator.class).toString());
        try (JavaFileManager files =
                into(made, compiler.getStandardFileManager(diagnostics, Locale.ROOT, StandardCharsets.UTF_8))) {
            if (!compiler.getTask(Writer.nullWriter(), files, diagnostics, options, null, names.keySet())
                    .call()) {
                throw errors(file -> names.getOrDefault(file, source), diagnostics);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return made.values().stream().map(ByteArrayOutputStream::toByteArray).toList();
    }

    /** The name by which the class files know a source. */
    public static String sourceName(String source) {
        return source.replaceAll(".*[/\\\\]", "").replaceAll("[^\\w.-]", "_");
    }

    private static JavaFileObject sourceFile(String source, String text) {
        return new SimpleJavaFileObject(URI.create("text:///" + sourceName(source)), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }

            @Override
            public boolean isNameCompatible(String simpleName, Kind ofKind) {
                return !simpleName.endsWith("-info");
            }
        };
    }

    private static JavaFileManager into(Map<String, ByteArrayOutputStream> made, StandardJavaFileManager standard) {
        return new ForwardingJavaFileManager<>(standard) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:///output.class"), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return made.computeIfAbsent(name, none -> new ByteArrayOutputStream());
                    }
                };
            }
        };
    }

    private static InputException errors(
            Function<Object, String> names, DiagnosticCollector<JavaFileObject> diagnostics) {
        List<Diagnostic<? extends JavaFileObject>> errors = diagnostics.getDiagnostics().stream()
                .filter(error -> error.getKind() == Diagnostic.Kind.ERROR)
                .limit(ERRORS_SHOWN)
                .toList();
        Function<Diagnostic<?>, Place> place =
                error -> new Place(names.apply(error.getSource()), (int) Math.max(0, error.getLineNumber()));
        Function<Diagnostic<?>, String> message = error ->
                error.getMessage(Locale.ROOT).replaceAll("\\s*\\R\\s*", ", ").replaceAll(" +", " ");
        return place.apply(errors.get(0))
                .error(
                        message.apply(errors.get(0))
                                + errors.stream()
                                        .skip(1)
                                        .map(error -> "\n" + place.apply(error) + ": " + message.apply(error))
                                        .collect(Collectors.joining()),
                        "Correct the code");
    }

    /** In the order of their names. Other files in the jar are left out. */
    public static List<byte[]> ofJar(Path jar) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            List<byte[]> classes = new ArrayList<>();
            int total = 0;
            for (String name : zip.stream()
                    .map(ZipEntry::getName)
                    .filter(entry -> entry.matches("(?!META-INF/|__MACOSX/).*(?<!-info)\\.class"))
                    .sorted()
                    .toList()) {
                byte[] file = zip.getInputStream(zip.getEntry(name)).readNBytes(MAX_JAR_BYTES);
                total += file.length;
                if (total >= MAX_JAR_BYTES) {
                    throw Place.of(jar)
                            .error(
                                    "its classes are far larger than the spare memory",
                                    "Pack the patch's own classes alone");
                }
                checkVersion(jar, name, file);
                classes.add(file);
            }
            return classes;
        } catch (java.util.zip.ZipException e) {
            throw Place.of(jar).error("this is not a jar", "Name a jar, or a .java file");
        } catch (IOException e) {
            throw TextFile.unreadable(jar, e);
        }
    }

    private static void checkVersion(Path jar, String name, byte[] file) {
        try {
            new ClassReader(file).accept(new ClassWriter(0), 0);
        } catch (RuntimeException e) {
            throw Place.of(jar)
                    .error(
                            Words.quote(name) + " is not a class file that can be read",
                            "Compile it again, with --release 17");
        }
    }
}
