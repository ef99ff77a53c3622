package org.hiprig.hosts.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.hiprig.input.internal.Place;
import org.hiprig.scenario.internal.SoftwareChoice;

/** What hiprig needs to know of a 32-bit SPARC binary: its size and its symbols. */
final class ElfImage {
    private static final int SPARC = 2;
    private static final int LOADED = 1;
    private static final int SYMBOL_TABLE = 2;
    private static final int SYMBOL_BYTES = 16;
    private static final int FUNCTION = 2;

    private record Symbol(long address, long size, boolean isFunction) {}

    private final Place place;
    private final byte[] bytes;
    private final Map<String, Symbol> symbols = new TreeMap<>();
    private long loadedBytes;

    ElfImage(SoftwareChoice.Image image) {
        place = Place.of(image.file());
        bytes = image.bytes();
        ByteBuffer elf = ByteBuffer.wrap(bytes);
        try {
            if (elf.get(4) != 1 || elf.get(5) != 2 || elf.getShort(18) != SPARC) {
                throw place.error(
                        "it is not built for a 32-bit SPARC V8",
                        "Build it with 'make leon3'. A program for this machine is named as exec:COMMAND");
            }
            readSegments(elf);
            readSymbols(elf);
        } catch (IndexOutOfBoundsException e) {
            throw place.error("the binary is cut short or damaged", "Build it again");
        }
        inRam(Leon3Processor.MAILBOX, Leon3Processor.MAILBOX_BYTES);
        inRam(Leon3Processor.STACK_BOTTOM, Leon3Processor.GUARD_BYTES);
        inRam(Leon3Processor.STACK_TOP, 0);
    }

    private void readSegments(ByteBuffer elf) {
        for (int segment = 0; segment < elf.getShort(44); segment++) {
            int at = elf.getInt(28) + segment * elf.getShort(42);
            if (elf.getInt(at) == LOADED) {
                loadedBytes += elf.getInt(at + 16);
                long start = Integer.toUnsignedLong(elf.getInt(at + 12)) - Leon3Processor.RAM_START;
                if (start < 0 || start + Integer.toUnsignedLong(elf.getInt(at + 20)) > Leon3Processor.RAM_BYTES) {
                    throw place.error(
                            "it does not fit the LEON3's " + (Leon3Processor.RAM_BYTES >> 20)
                                    + " MB of RAM at 0x40000000",
                            "Link it with ports/leon3.ld, or make its arrays smaller");
                }
            }
        }
    }

    private void readSymbols(ByteBuffer elf) {
        IntUnaryOperator header = section -> elf.getInt(32) + section * elf.getShort(46);
        for (int section = 0; section < elf.getShort(48); section++) {
            int table = header.applyAsInt(section);
            if (elf.getInt(table + 4) != SYMBOL_TABLE) {
                continue;
            }
            int names = elf.getInt(header.applyAsInt(elf.getInt(table + 24)) + 16);
            for (int offset = 0; offset < elf.getInt(table + 20); offset += SYMBOL_BYTES) {
                int at = elf.getInt(table + 16) + offset;
                symbols.put(
                        text(names + elf.getInt(at)),
                        new Symbol(
                                Integer.toUnsignedLong(elf.getInt(at + 4)),
                                elf.getInt(at + 8),
                                (elf.get(at + 12) & 0xF) == FUNCTION));
            }
        }
    }

    private String text(int at) {
        int end = at;
        while (bytes[end] != 0) {
            end++;
        }
        return new String(bytes, at, end - at, StandardCharsets.ISO_8859_1);
    }

    /** How far into the RAM a symbol lies. */
    int inRam(String name, int size) {
        Symbol symbol = symbols.get(name);
        long offset = symbol == null ? -1 : symbol.address - Leon3Processor.RAM_START;
        if (offset < 0 || offset % 4 != 0 || offset + size > Leon3Processor.RAM_BYTES) {
            throw place.error(
                    "it has no symbol " + name + " in its RAM",
                    "Link it with the LEON3 files in ports/, which 'hiprig software new' writes, and do not strip it");
        }
        return (int) offset;
    }

    Optional<String> functionAt(long address) {
        return symbols.entrySet().stream()
                .filter(entry -> entry.getValue().isFunction
                        && address >= entry.getValue().address
                        && address < entry.getValue().address + entry.getValue().size)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    long loadedBytes() {
        return loadedBytes;
    }

    byte[] bytes() {
        return bytes;
    }
}
