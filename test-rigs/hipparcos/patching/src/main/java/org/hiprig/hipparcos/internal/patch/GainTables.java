package org.hiprig.hipparcos.internal.patch;

import java.util.List;
import org.hiprig.gains.internal.GainFile;
import org.hiprig.gains.internal.GainTable;
import org.hiprig.input.internal.Node;

/** Reads the gain tables that a scenario or a patch names. */
public final class GainTables {
    private GainTables() {}

    /** A shipped name or a file. */
    public static GainTable gainTable(Node node, String what) {
        return GainFile.shipped(node.text(what)).orElseGet(() -> GainFile.read(node.file(what)));
    }

    public static List<GainTable> gainTables(Node node, String what) {
        return node.oneOrMore().stream().map(item -> gainTable(item, what)).toList();
    }

    public static boolean isShippedTable(String name) {
        return GainFile.shipped(name).isPresent();
    }
}
