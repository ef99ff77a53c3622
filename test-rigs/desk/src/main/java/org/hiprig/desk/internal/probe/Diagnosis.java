package org.hiprig.desk.internal.probe;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.drivers.Protocol;
import org.hiprig.drivers.internal.protocols.Emulable;
import org.hiprig.drivers.internal.protocols.Protocols;
import org.hiprig.drivers.internal.stream.CheckedReadings;
import org.hiprig.input.internal.Words;
import org.hiprig.scenario.internal.DeviceSetup;

/** Says what to try when no frame could be decoded. */
public final class Diagnosis {
    private Diagnosis() {}

    public static String cause(Probe.Findings findings) {
        return findings.head().length == 0 ? "no bytes came" : "bytes came, but no frame of this protocol";
    }

    public static String remedy(DeviceSetup setup, Probe.Findings findings, Protocols protocols) {
        byte[] head = findings.head();
        if (head.length == 0) {
            return setup.link() instanceof LinkAddress.Serial
                    ? "Check the unit's power, the baud rate, and that its transmit pair goes to the adapter's receive pair"
                    : setup.link() instanceof LinkAddress.Udp
                            ? "Check the address on both sides, and any peer that you named"
                            : "Check that it is the right file";
        }
        for (Protocol other : protocols.all()) {
            if (!other.equals(setup.protocol()) && other instanceof Emulable && decodes(other, head)) {
                return "They decode as " + other.name() + ": try --protocol " + other.name();
            }
        }
        String text = new String(head, 0, Math.min(head.length, 400), StandardCharsets.ISO_8859_1);
        if (text.matches("[\\s\\p{Print}]+")) {
            return "They are text, such as "
                    + Words.quote(text.lines()
                            .limit(2)
                            .reduce((first, second) -> second)
                            .orElse(""))
                    + ": try --protocol line, with --set columns=... and --set separator=... to match";
        }
        return "Try another baud rate (921600, 460800, 374400, 1843200 or 115200) or another protocol";
    }

    private static boolean decodes(Protocol protocol, byte[] bytes) {
        CheckedReadings trial = new CheckedReadings(protocol.decoder(Map.of()), new SensorStatistics(null));
        trial.feed(bytes);
        return trial.counts().good() > 1;
    }
}
