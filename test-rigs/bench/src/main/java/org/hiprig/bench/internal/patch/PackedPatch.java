package org.hiprig.bench.internal.patch;

import java.util.HexFormat;
import java.util.List;
import org.hiprig.bench.internal.run.Sha256;
import org.hiprig.obsw.internal.packets.CommandRequest;

/** The telecommand file of a patch: a packet to a line, in hex, and a checksum of all before it. */
public final class PackedPatch {
    private PackedPatch() {}

    public static String text(Patch patch, boolean asMonitor) {
        List<CommandRequest> uplink = patch.uplink(asMonitor);
        StringBuilder text = new StringBuilder("# hiprig telecommands\n# format: 1\n# patch: "
                + patch.name().replaceAll("[\\p{Cntrl}\\v]", " ") + "\n# patch_sha256: " + patch.sha256()
                + "\n# crc32: " + patch.image().crc32() + "\n");
        for (int sequence = 0; sequence < uplink.size(); sequence++) {
            text.append(HexFormat.of().formatHex(uplink.get(sequence).encode(sequence)))
                    .append('\n');
        }
        return text + "# sha256: " + Sha256.of(text.toString()) + "\n";
    }
}
