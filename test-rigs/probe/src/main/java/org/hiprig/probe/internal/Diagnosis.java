package org.hiprig.probe.internal;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.drivers.internal.protocols.Protocols;
import org.hiprig.hipparcos.internal.keys.DeviceSetup;
import org.hiprig.input.internal.Words;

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
                    : setup.link().isLive()
                            ? "Check the address on both sides, and any peer that you named"
                            : "Check that it is the right file";
        }
        Optional<Guess> guess = Guess.of(head, Double.NaN, protocols, setup.device());
        if (guess.isPresent()) {
            return "They decode as " + guess.get().protocol() + ": try --protocol "
                    + guess.get().protocol()
                    + (guess.get().settings().isEmpty()
                            ? ""
                            : " with other settings, which 'hiprig probe' finds if no protocol is named");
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
        return setup.link() instanceof LinkAddress.Serial
                ? "Leave --protocol out, and the probe tries each baud rate and protocol"
                : "Check the baud rate at which they were taken, or describe the frames for the protocol binary";
    }
}
