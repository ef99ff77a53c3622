package org.hiprig.hipparcos.internal.patch;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hiprig.gains.internal.GainTable;
import org.hiprig.gains.internal.NoiseFigures;
import org.hiprig.hipparcos.internal.patch.code.SlotCode;
import org.hiprig.hipparcos.internal.patch.code.SlotLoader;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.TextFile;
import org.hiprig.input.internal.YamlText;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Gate;
import org.hiprig.obsw.internal.hipparcos.dictionary.Memory;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.dictionary.TransitClass;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.output.internal.text.Sha256;
import org.jspecify.annotations.Nullable;

/** The telecommand file of a patch: a packet to a line, in hex, and a checksum of all before it. */
public final class PackedPatch {
    public static final String ENDING = ".tc";

    private static final Pattern FORM = Pattern.compile(
            "(?s)(# hiprig telecommands\n# format: (\\d+)\n# patch: ([^\n]*)\n# patch_sha256: (\\w+)\n.*\n)# sha256: (\\w+)\\s*");

    private static final Pattern SPARE = Pattern.compile("(?m)^# spare_memory_bytes: (\\d{1,5})$");

    private PackedPatch() {}

    /** The patch that such a file loads. How the file would activate it is left out. */
    static Patch read(Path file) {
        return read(TextFile.read(file), Place.of(file), Optional.of(String.valueOf(file.getFileName())));
    }

    /** The same from the text. Only a file that has a name is listed among the patch's packed files. */
    public static Patch read(String text, Place place, Optional<String> fileName) {
        Matcher form = FORM.matcher(text);
        if (!form.matches() || !Sha256.of(form.group(1)).equals(form.group(5))) {
            throw place.error("it is not as 'hiprig patch pack' wrote it", "Pack the patch again");
        }
        YamlText.checkFormat(Node.of(form.group(2), new Place(place.source(), 2)), 1);
        Patch patch;
        try {
            patch = loadedBy(
                    form.group(3),
                    form.group(1)
                            .lines()
                            .filter(line -> !line.startsWith("#"))
                            .map(HexFormat.of()::parseHex)
                            .toList());
            patch.code().classes().forEach((slot, classes) -> SlotLoader.check(slot, classes, place));
        } catch (IllegalArgumentException
                | IndexOutOfBoundsException
                | BufferUnderflowException
                | java.nio.BufferOverflowException
                | NegativeArraySizeException e) {
            throw place.error("its telecommands hold no patch", "Pack the patch again");
        }
        if (!patch.sha256().equals(form.group(4))) {
            throw place.error("its telecommands hold another patch than it says", "Pack the patch again");
        }
        Matcher spare = SPARE.matcher(form.group(1));
        return new Patch(
                patch.name(),
                "",
                patch.settings(),
                patch.tables(),
                patch.code(),
                null,
                List.of(),
                Map.of(),
                spare.find() ? Integer.parseInt(spare.group(1)) : 0,
                fileName.stream()
                        .map(name -> new Patch.PackedFile(name, Binding.in(form.group(1))))
                        .toList());
    }

    /** The patch that the packets of one load bring. */
    public static Patch loadedBy(String name, List<byte[]> packets) {
        ByteBuffer image = ByteBuffer.allocate(Memory.MOST_SPARE_BYTES);
        packets.stream()
                .map(packet -> CommandRequest.decode(ByteBuffer.wrap(packet), 0))
                .filter(piece -> piece.command() == Telecommand.LOAD_PATCH)
                .forEach(piece ->
                        Arrays.stream(piece.values()).skip(1).forEach(word -> image.putInt((int) (long) word)));
        return unpack(name, image.flip());
    }

    private static Patch unpack(String name, ByteBuffer image) {
        List<CommandRequest> settings = new ArrayList<>();
        for (int count = Byte.toUnsignedInt(image.position(1).get()); count > 0; count--) {
            settings.add(CommandRequest.decode(image, image.position()));
            image.position(image.position() + SpacePacket.length(image, image.position()));
        }
        byte[] code = new byte[Math.min(image.getInt(), image.remaining())];
        image.get(code);
        return new Patch(
                name,
                "",
                settings,
                settings.stream()
                        .filter(request -> request.command() == Telecommand.SET_GAINS)
                        .map(PackedPatch::table)
                        .toList(),
                SlotCode.of(code),
                null);
    }

    private static GainTable table(CommandRequest uplink) {
        double[] values = uplink.values();
        int width = uplink.command().row().size();
        return new GainTable(
                Filter.values()[(int) values[0]],
                Gate.values()[(int) values[1]],
                NoiseFigures.REFERENCE,
                IntStream.range(0, TransitClass.ALL.size())
                        .mapToObj(row -> Arrays.copyOfRange(values, 2 + row * width, 2 + (row + 1) * width))
                        .toArray(double[][]::new));
    }

    /** A file that says that the patch is not validated. */
    public static String text(Patch patch, boolean asMonitor) {
        return text(patch, asMonitor, null);
    }

    /** A file that is bound to a verdict, if there is one. */
    public static String text(Patch patch, boolean asMonitor, @Nullable Binding binding) {
        List<CommandRequest> uplink = patch.uplink(asMonitor);
        StringBuilder text = new StringBuilder("# hiprig telecommands\n# format: 1\n")
                .append(Binding.line("patch", patch.name()))
                .append(Binding.line("patch_sha256", patch.sha256()))
                .append(Binding.line("crc32", Long.toString(patch.image().crc32())))
                .append(
                        patch.spareBytes() == 0
                                ? ""
                                : Binding.line("spare_memory_bytes", Integer.toString(patch.spareBytes())))
                .append(binding == null ? "# " + Binding.NONE + "\n" : binding.header());
        for (int sequence = 0; sequence < uplink.size(); sequence++) {
            text.append(HexFormat.of().formatHex(uplink.get(sequence).encode(sequence)))
                    .append('\n');
        }
        return text + "# sha256: " + Sha256.of(text.toString()) + "\n";
    }
}
