package org.hiprig.validation.internal.trial;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hiprig.vehicle.internal.software.CoveredLine;

/**
 * What a patch is made of, as far as findings name it.
 *
 * @param lines gives the lines of its code, from the probes that were passed
 * @param sources the text of each file, by the name that its lines give
 * @param remainder names what acts where no setting and no single line does
 */
public record PatchParts(
        List<Setting> settings,
        Function<Map<Long, boolean[]>, List<CoveredLine>> lines,
        Map<String, String> sources,
        String remainder) {
    /** Something that it changes. {@code without} names a file of the patch less this setting. */
    public record Setting(String name, String without) {}
}
