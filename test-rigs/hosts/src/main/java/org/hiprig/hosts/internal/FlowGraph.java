package org.hiprig.hosts.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hiprig.output.internal.text.Sha256;
import org.hiprig.vehicle.internal.software.CoveredLine;

/**
 * One C function as clang's notes for gcov describe it: blocks of straight code with their lines, and the arcs between them.
 * Only some arcs have a counter. The others follow, since each block is left as often as it is entered.
 */
final class FlowGraph {
    /** The only version of the notes that the starter's Makefile asks for. */
    private static final String HEAD = "oncg*804";

    private static final int FUNCTION_TAG = 0x01000000;
    private static final int ARCS_TAG = 0x01430000;
    private static final int LINES_TAG = 0x01450000;
    private static final int WITHOUT_COUNTER = 1;
    private static final int ENTRY_BLOCK = 0;
    private static final int EXIT_BLOCK = 1;

    private record Arc(int from, int to, boolean counted) {}

    private record SourceLine(String file, int number) {}

    /** Counted through its object file. */
    final int number;
    /** The same for each copy of a header's function. */
    final long id;

    private final List<Arc> arcs = new ArrayList<>(List.of(new Arc(EXIT_BLOCK, ENTRY_BLOCK, false)));
    private final Map<Integer, List<SourceLine>> linesOfBlock = new TreeMap<>();

    private FlowGraph(ByteBuffer record) {
        number = record.getInt();
        int shape = record.getInt();
        record.getInt();
        String name = text(record);
        id = Long.parseUnsignedLong(
                Sha256.of(name + " " + fileName(text(record)) + " " + shape).substring(0, 16), 16);
    }

    /** The functions of a .gcno file. It throws an unchecked exception for any other bytes. */
    static List<FlowGraph> read(byte[] notes) {
        if (!new String(notes, 0, HEAD.length(), StandardCharsets.ISO_8859_1).equals(HEAD)) {
            throw new IllegalArgumentException("its notes are not of gcov 4.8");
        }
        ByteBuffer bytes = ByteBuffer.wrap(notes).order(ByteOrder.LITTLE_ENDIAN);
        bytes.position(HEAD.length() + Integer.BYTES);
        List<FlowGraph> functions = new ArrayList<>();
        while (bytes.hasRemaining()) {
            int tag = bytes.getInt();
            int length = Integer.BYTES * bytes.getInt();
            ByteBuffer record = bytes.slice(bytes.position(), length).order(ByteOrder.LITTLE_ENDIAN);
            bytes.position(bytes.position() + length);
            if (tag == FUNCTION_TAG) {
                functions.add(new FlowGraph(record));
            } else if (tag == ARCS_TAG) {
                functions.get(functions.size() - 1).readArcs(record);
            } else if (tag == LINES_TAG) {
                functions.get(functions.size() - 1).readLines(record);
            }
        }
        return functions;
    }

    private void readArcs(ByteBuffer record) {
        int from = record.getInt();
        while (record.hasRemaining()) {
            arcs.add(new Arc(from, record.getInt(), (record.getInt() & WITHOUT_COUNTER) == 0));
        }
    }

    /** A zero announces the file of the lines that follow it. */
    private void readLines(ByteBuffer record) {
        List<SourceLine> lines = linesOfBlock.computeIfAbsent(record.getInt(), block -> new ArrayList<>());
        String file = "";
        while (record.hasRemaining()) {
            int line = record.getInt();
            if (line == 0) {
                file = fileName(text(record));
            } else {
                lines.add(new SourceLine(file, line));
            }
        }
    }

    private static String text(ByteBuffer record) {
        int length = Integer.BYTES * record.getInt();
        String text = StandardCharsets.UTF_8
                .decode(record.slice(record.position(), length))
                .toString();
        record.position(record.position() + length);
        return text.replace("\0", "");
    }

    /** The compiler writes a header that it found beside the source as ./NAME. */
    static String fileName(String written) {
        return written.replaceFirst("^(\\./)+", "");
    }

    /** Which arcs were taken, given the counters in their order. */
    boolean[] taken(long[] counters) {
        long[] counts = new long[arcs.size()];
        List<Integer> unknown = new ArrayList<>();
        for (int arc = 0, next = 0; arc < counts.length; arc++) {
            if (arcs.get(arc).counted) {
                counts[arc] = counters[next++];
            } else {
                unknown.add(arc);
            }
        }
        // The arcs without a counter form a tree, so some block always has just one of them left.
        for (int before = Integer.MAX_VALUE; unknown.size() < before; ) {
            before = unknown.size();
            for (Integer arc : List.copyOf(unknown)) {
                if (balance(arc, arcs.get(arc).from, counts, unknown)
                        || balance(arc, arcs.get(arc).to, counts, unknown)) {
                    unknown.remove(arc);
                }
            }
        }
        boolean[] taken = new boolean[counts.length];
        IntStream.range(0, counts.length).forEach(arc -> taken[arc] = counts[arc] > 0);
        return taken;
    }

    /** Works out an arc's count if it is the last unknown one at that block. */
    private boolean balance(int arc, int block, long[] counts, List<Integer> unknown) {
        if (unknown.stream().anyMatch(other -> other != arc && inflow(other, block) != 0)) {
            return false;
        }
        counts[arc] = -inflow(arc, block)
                * IntStream.range(0, counts.length)
                        .mapToLong(other -> inflow(other, block) * counts[other])
                        .sum();
        return true;
    }

    private int inflow(int arc, int block) {
        return (arcs.get(arc).to == block ? 1 : 0) - (arcs.get(arc).from == block ? 1 : 0);
    }

    /** A line comes once for each block on it. A block's branches stand on its last line. */
    List<CoveredLine> lines(Map<Long, boolean[]> coverage) {
        boolean[] taken = coverage.getOrDefault(id, new boolean[arcs.size()]);
        List<CoveredLine> covered = new ArrayList<>();
        linesOfBlock.forEach((block, lines) -> {
            int[] leaving = IntStream.range(0, arcs.size())
                    .filter(arc -> arcs.get(arc).from == block)
                    .toArray();
            int waysTaken =
                    (int) IntStream.of(leaving).filter(arc -> taken[arc]).count();
            for (int i = 0; i < lines.size(); i++) {
                boolean branches = leaving.length > 1 && i == lines.size() - 1;
                covered.add(new CoveredLine(
                        lines.get(i).file,
                        lines.get(i).number,
                        waysTaken > 0,
                        waysTaken > 0,
                        branches ? leaving.length : 0,
                        branches ? waysTaken : 0));
            }
        });
        return covered;
    }
}
