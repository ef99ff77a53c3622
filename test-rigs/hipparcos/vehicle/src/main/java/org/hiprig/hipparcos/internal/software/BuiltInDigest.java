package org.hiprig.hipparcos.internal.software;

import org.hiprig.gains.internal.GainFile;
import org.hiprig.gains.internal.GainTable;
import org.hiprig.input.internal.ClassPath;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.obsw.internal.hipparcos.HipparcosSoftware;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Gate;
import org.hiprig.obsw.internal.hipparcos.executive.Executive;
import org.hiprig.output.internal.text.Sha256;

/** Identifies the unpatched built-in flight software. */
final class BuiltInDigest {
    static final String SHA256 = sha256();

    private BuiltInDigest() {}

    /** A digest of its class files, which hold the parameters' defaults, and of the shipped gain tables. */
    private static String sha256() {
        StringBuilder parts = new StringBuilder();
        ClassPath.files(
                        name -> !name.contains("described"),
                        "org/hiprig/obsw",
                        FlightSoftware.class,
                        HipparcosSoftware.class,
                        Executive.class)
                .values()
                .forEach(bytes -> parts.append(Sha256.of(bytes)));
        for (Filter filter : GainTable.FILTERS) {
            for (Gate set : Gate.values()) {
                parts.append(Sha256.of(GainFile.shipped(filter, set).uplink().encode(0)));
            }
        }
        return Sha256.of(parts.toString());
    }
}
