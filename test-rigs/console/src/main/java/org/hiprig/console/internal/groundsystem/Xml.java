package org.hiprig.console.internal.groundsystem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hiprig.output.internal.page.Html;

/** An XML element being built. Its text is escaped when it is written. */
final class Xml {
    private final String name;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Xml> children = new ArrayList<>();
    private String text = "";

    /** With attribute names and values in turn. */
    Xml(String name, Object... attributes) {
        this.name = name;
        set(attributes);
    }

    Xml set(Object... namesAndValues) {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            attributes.put(namesAndValues[i].toString(), namesAndValues[i + 1].toString());
        }
        return this;
    }

    /** Adds a child, and returns the child. */
    Xml add(String child, Object... namesAndValues) {
        children.add(new Xml(child, namesAndValues));
        return children.get(children.size() - 1);
    }

    void text(String content) {
        text = content;
    }

    String document() {
        return write(new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"), "")
                .toString();
    }

    private StringBuilder write(StringBuilder out, String indent) {
        out.append(indent).append('<').append(name);
        attributes.forEach((key, value) -> out.append(" " + key + "=\"" + Html.escape(value) + "\""));
        if (children.isEmpty()) {
            return out.append(text.isEmpty() ? "/>\n" : ">" + Html.escape(text) + "</" + name + ">\n");
        }
        out.append(">\n");
        children.forEach(child -> child.write(out, indent + "  "));
        return out.append(indent + "</" + name + ">\n");
    }
}
