package org.hiprig.input.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Between YAML text and {@link Node}s. No object is ever constructed from a tag. */
public final class YamlText {
    private static final int MAX_DEPTH = 30;
    private static final int MAX_ALIASES = 1000;
    /** Counted with aliases expanded. */
    private static final int MAX_NODES = 200_000;

    private static final Pattern PLAIN = Pattern.compile("(?!(?i:null)$)[-+]?[\\w.][-+\\w./ ]*(?<! )");

    private static final Pattern ODD_SPACE_AFTER_MARK =
            Pattern.compile("(?m)(^[ \t]*+-|^[-\\w. \t]++:)[ ]*+[\t\\xA0][ \t\\xA0]*+");
    private static final Pattern PASTED_INDENT = Pattern.compile("(?m)^ *+\\xA0[ \\xA0]*+");
    private static final Pattern TAB_INDENT = Pattern.compile("(?m)^\t++");
    private static final Pattern SPACE_INDENT = Pattern.compile("(?m)^ ++[^\\s#]");
    private static final Resolver RESOLVER = new Resolver();

    private final String source;
    private final @Nullable Path folder;
    private final boolean hasLines;
    private int nodes;

    private YamlText(String source, @Nullable Path folder, boolean hasLines) {
        this.source = source;
        this.folder = folder;
        this.hasLines = hasLines;
    }

    public static Node read(Path file) {
        return new YamlText(file.toString(), file.toAbsolutePath().getParent(), true)
                .parse(withPlainSpaces(TextFile.read(file)));
    }

    /**
     * YAML's white space is the plain space, but an editor may indent with tabs, and text from a web page with no-break
     * spaces. Tabs are left only where they would be a guess.
     */
    private static String withPlainSpaces(String text) {
        String indented = PASTED_INDENT
                .matcher(text)
                .replaceAll(indent -> " ".repeat(indent.group().length()));
        String spaced = ODD_SPACE_AFTER_MARK.matcher(indented).replaceAll("$1 ");
        return !TAB_INDENT.matcher(spaced).find()
                        || SPACE_INDENT.matcher(spaced).find()
                ? spaced
                : TAB_INDENT
                        .matcher(spaced)
                        .replaceAll(tabs -> "    ".repeat(tabs.group().length()));
    }

    /** A whole document that is not in a file of the user's. */
    public static Node document(String text, String source) {
        return new YamlText(source, null, true).parse(text);
    }

    /** One value, as from a command line. */
    public static Node value(String text, String source) {
        return new YamlText(source, null, false).parse(text);
    }

    private Node parse(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setMergeOnCompose(true);
        options.setMaxAliasesForCollections(MAX_ALIASES);
        try {
            var root = new Composer(
                            new CountingParser(
                                    new ParserImpl(new StreamReader(text), options), () -> count(Place.of(source))),
                            RESOLVER,
                            options)
                    .getSingleNode();
            nodes = 0;
            return root == null
                    ? new Node(Place.of(source), folder, null, null, null)
                    : convert(root, place(root.getStartMark().getLine()), 0);
        } catch (MarkedYAMLException e) {
            throw place(e.getProblemMark().getLine())
                    .error(
                            "not valid YAML: " + String.valueOf(e.getProblem()).replaceAll("\\s+", " "),
                            "Indent with spaces, and check the brackets, colons and quotes on this line and the one before");
        } catch (YAMLException e) {
            throw Place.of(source)
                    .error(
                            "not valid YAML: " + e.getMessage(),
                            "Keep it to plain text, " + MAX_DEPTH + " levels and " + MAX_ALIASES + " aliases");
        }
    }

    private void count(Place place) {
        if (++nodes > MAX_NODES) {
            throw place.error(
                    "there are over " + MAX_NODES + " values, with aliases expanded",
                    "Check that it is the right file, and look for aliases of aliases");
        }
    }

    private Node convert(org.yaml.snakeyaml.nodes.Node node, Place place, int depth) {
        count(place);
        if (depth > MAX_DEPTH) {
            throw place.error("it is nested over " + MAX_DEPTH + " deep", "Look for an alias that refers to itself");
        }
        if (node instanceof ScalarNode scalar) {
            return new Node(place, folder, scalar.getTag().equals(Tag.NULL) ? null : scalar.getValue(), null, null);
        }
        if (node instanceof SequenceNode list) {
            return new Node(
                    place,
                    folder,
                    null,
                    list.getValue().stream()
                            .map(item -> convert(item, place(item.getStartMark().getLine()), depth + 1))
                            .toList(),
                    null);
        }
        Map<String, Node> entries = new LinkedHashMap<>();
        for (NodeTuple entry : ((MappingNode) node).getValue()) {
            Place keyPlace = place(entry.getKeyNode().getStartMark().getLine());
            String key = convert(entry.getKeyNode(), keyPlace, depth + 1).text("a key");
            if (entries.put(key, convert(entry.getValueNode(), keyPlace, depth + 1)) != null) {
                throw keyPlace.error("the key " + Words.quote(key) + " stands twice", "Keep one");
            }
        }
        return new Node(place, folder, null, null, entries);
    }

    private Place place(int lineFromZero) {
        return new Place(source, hasLines ? lineFromZero + 1 : 0);
    }

    /** A value on one line. */
    public static String flow(Node node) {
        if (node.items() != null) {
            return node.items().stream().map(YamlText::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        if (node.entries() != null) {
            return node.entries().entrySet().stream()
                    .map(entry -> quoted(entry.getKey()) + ": " + flow(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return node.scalar() == null ? "null" : quoted(node.scalar());
    }

    /** Refuses a document whose {@code format} key, if it has one, is not the known one. */
    public static void checkFormat(@Nullable Node format, int known) {
        if (format != null && format.whole("format") != known) {
            throw format.wrong("format", "This hiprig reads format " + known + "; a later format needs a newer hiprig");
        }
    }

    private static String quoted(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        StringBuilder escaped = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
                escaped.append(String.format(Locale.ROOT, "\\u%04x", c));
            } else {
                escaped.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
            }
        });
        return escaped.append('"').toString();
    }
}
