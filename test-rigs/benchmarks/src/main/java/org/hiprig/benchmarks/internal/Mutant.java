package org.hiprig.benchmarks.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.patch.PatchFile;
import org.hiprig.hipparcos.internal.patch.PatchTemplate;
import org.hiprig.hipparcos.internal.patch.ShippedPatches;
import org.hiprig.hipparcos.internal.patch.code.Slot;
import org.hiprig.hipparcos.internal.software.ExampleProject;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;

/**
 * A shipped patch, or the C starter, with one thing wrong in one place.
 *
 * @param files its files by their paths
 */
record Mutant(String parent, String change, Map<String, String> files) {
    private static final Map<String, List<String>> SLIPS = Map.of(
            " + ",
            List.of(" - "),
            " - ",
            List.of(" + "),
            " * ",
            List.of(" / "),
            " / ",
            List.of(" * "),
            " < ",
            List.of(" > "),
            " > ",
            List.of(" < "),
            " && ",
            List.of(" || "),
            " || ",
            List.of(" && "),
            " == ",
            List.of(" != "),
            " += ",
            List.of(" -= ", " = "));
    private static final Pattern SITE = Pattern.compile(
            " (?:[-+*/<>]|&&|\\|\\||==|\\+=) |!(?=\\w)|Math\\.(?:abs|min|max)|(?<![\\w.])\\d[\\d_]*(?:\\.\\d+)?(?:e-?\\d+)?(?![\\w.])");
    private static final Pattern COMMENT = Pattern.compile("\\s*(//|/\\*|\\*|import |#include ).*");

    /** The shipped patches that have code or a parameter, and the two that 'patch new' writes, with the smoothing switched on. */
    static List<Mutant> parents() {
        return List.of(
                shipped("occultation-survival"),
                shipped("hold-z-in-the-dark"),
                shipped("z-thruster-guard"),
                template(Slot.ESTIMATOR),
                template(Slot.CONTROLLER));
    }

    private static Mutant shipped(String name) {
        Map<String, String> files =
                new LinkedHashMap<>(Map.of(PatchFile.IN_FOLDER, ShippedPatches.text(name + ".yaml")));
        Pattern.compile("(?m)([\\w/-]+\\.java)$")
                .matcher(ShippedPatches.text(name + ".yaml"))
                .results()
                .forEach(source -> files.put(source.group(1), ShippedPatches.text(source.group(1))));
        return new Mutant(name, "unchanged", files);
    }

    private static Mutant template(Slot slot) {
        Map<String, String> files = new LinkedHashMap<>();
        PatchTemplate.files(Path.of(PatchFile.IN_FOLDER), List.of(slot))
                .forEach((file, text) -> files.put(file.toString(), text.replace("WEIGHT = 1;", "WEIGHT = 0.8;")));
        return new Mutant("new " + Field.label(slot), "unchanged", files);
    }

    /** The C project that 'software new' writes. */
    static Mutant starter() {
        Map<String, String> files = new LinkedHashMap<>();
        ExampleProject.files(Path.of("")).forEach((file, text) -> files.put(file.toString(), text));
        return new Mutant("the C starter", "unchanged", files);
    }

    /** One with a text replaced in one of its files. */
    Mutant with(String file, String text, String replacement) {
        Map<String, String> changed = new LinkedHashMap<>(files);
        changed.computeIfPresent(file, (name, whole) -> whole.replace(text, replacement));
        return new Mutant(parent, replacement, changed);
    }

    boolean isBuild() {
        return files.containsKey("Makefile");
    }

    /** Every mutant of this patch or build. The contract's header and the ports are left as they are. */
    List<Mutant> mutants() {
        List<Mutant> all = new ArrayList<>();
        files.forEach((file, text) -> {
            List<String> lines = text.lines().toList();
            for (int line = 0; line < lines.size(); line++) {
                for (String wrong : file.matches(".*\\.java|\\w+\\.c")
                        ? slipsInCode(lines.get(line))
                        : file.equals(PatchFile.IN_FOLDER) ? slipsInParameter(lines.get(line)) : List.<String>of()) {
                    List<String> changed = new ArrayList<>(lines);
                    changed.set(line, wrong);
                    Map<String, String> mutated = new LinkedHashMap<>(files);
                    mutated.put(file, String.join("\n", changed) + "\n");
                    all.add(new Mutant(parent, file + ":" + (line + 1) + " " + wrong.strip(), mutated));
                }
            }
        });
        return all;
    }

    private static List<String> slipsInCode(String line) {
        return COMMENT.matcher(line).matches()
                ? List.of()
                : SITE.matcher(line)
                        .results()
                        .flatMap(site -> slips(site.group()).stream()
                                .map(slip -> line.substring(0, site.start()) + slip + line.substring(site.end())))
                        .toList();
    }

    private static List<String> slips(String site) {
        return switch (site) {
            case "!", "Math.abs" -> List.of("");
            case "Math.min" -> List.of("Math.max");
            case "Math.max" -> List.of("Math.min");
            case "0" -> List.of("1");
            case "1", "2" -> List.of("0");
            default -> SLIPS.getOrDefault(site, List.of("(" + site + " * 10)", "(" + site + " / 10)"));
        };
    }

    /** A digit too many or too few, or the value under another parameter's name. */
    private static List<String> slipsInParameter(String line) {
        Matcher setting = Pattern.compile("  (\\w+): (\\d+)").matcher(line);
        if (!setting.matches()) {
            return List.of();
        }
        long value = Long.parseLong(setting.group(2));
        return Stream.concat(
                        LongStream.of(value * 10, value * 100, value / 10, value / 100)
                                .mapToObj(wrong -> "  " + setting.group(1) + ": " + wrong),
                        Parameter.ALL.stream()
                                .map(Parameter::field)
                                .filter(other -> other.admits((double) value)
                                        && !other.name().equals(setting.group(1)))
                                .map(other -> "  " + other.name() + ": " + value))
                .toList();
    }

    /** Returns what names it. */
    String writeTo(Path folder) {
        try {
            for (Map.Entry<String, String> file : files.entrySet()) {
                Files.createDirectories(folder.resolve(file.getKey()).resolveSibling(""));
                Files.writeString(folder.resolve(file.getKey()), file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return (isBuild() ? folder.resolve("flight.wasm") : folder).toString();
    }
}
