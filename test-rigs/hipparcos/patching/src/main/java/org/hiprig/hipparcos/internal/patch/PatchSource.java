package org.hiprig.hipparcos.internal.patch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hiprig.gains.internal.GainFile;
import org.hiprig.gains.internal.GainTable;
import org.hiprig.hipparcos.internal.patch.code.ClassFiles;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.TextFile;
import org.hiprig.input.internal.Words;

/** Where a patch finds the files that it names. */
interface PatchSource {
    List<GainTable> tables(Node names, String set);

    /** Adds the text of each source file to {@code sources}. */
    List<byte[]> classes(Node name, String slot, Map<String, String> sources);

    private static List<byte[]> compiled(
            Node names, String slot, Map<String, String> sources, Function<Node, Map.Entry<String, String>> source) {
        Map<String, String> texts = new LinkedHashMap<>();
        names.oneOrMore().stream().map(source).forEach(entry -> texts.put(entry.getKey(), entry.getValue()));
        if (texts.isEmpty()) {
            throw names.wrong(slot, "Name a source file, several, or a jar");
        }
        texts.forEach((name, text) -> sources.put(ClassFiles.sourceName(name), text));
        return ClassFiles.compile(texts);
    }

    /** Beside the patch's own file. */
    record OnDisk() implements PatchSource {
        @Override
        public List<GainTable> tables(Node names, String set) {
            return GainTables.gainTables(names, set);
        }

        @Override
        public List<byte[]> classes(Node name, String slot, Map<String, String> sources) {
            return name.scalar() != null
                            && name.text(slot).toLowerCase(Locale.ROOT).endsWith(".jar")
                    ? ClassFiles.ofJar(name.file(slot))
                    : compiled(
                            name,
                            slot,
                            sources,
                            item -> Map.entry(item.file(slot).toString(), TextFile.read(item.file(slot))));
        }
    }

    /** A patch whose files are in hiprig's jar. */
    record Shipped(UnaryOperator<String> texts) implements PatchSource {
        @Override
        public List<GainTable> tables(Node names, String set) {
            return List.of(GainFile.parse(texts.apply(names.text(set)), names.text(set)));
        }

        @Override
        public List<byte[]> classes(Node name, String slot, Map<String, String> sources) {
            return compiled(name, slot, sources, item -> Map.entry(item.text(slot), texts.apply(item.text(slot))));
        }
    }

    /** Sent along with the patch, by name. Nothing is read from the disk, and no code is taken. */
    record Attached(Map<String, String> texts) implements PatchSource {
        @Override
        public List<GainTable> tables(Node names, String set) {
            return names.oneOrMore().stream()
                    .map(name -> table(name, name.text(set)))
                    .toList();
        }

        private GainTable table(Node node, String name) {
            // A browser sends a file's name without its folder.
            String text = texts.get(name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1));
            return text != null
                    ? GainFile.parse(text, name)
                    : GainFile.shipped(name)
                            .orElseThrow(() -> node.place()
                                    .error(
                                            "no attached or shipped gain table is called " + Words.quote(name),
                                            "Attach its file"));
        }

        @Override
        public List<byte[]> classes(Node name, String slot, Map<String, String> sources) {
            throw name.place()
                    .error("code cannot go up through the console", "Name the patch with --patch, or on the timeline");
        }
    }
}
