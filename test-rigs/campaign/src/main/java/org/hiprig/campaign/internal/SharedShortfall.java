package org.hiprig.campaign.internal;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hiprig.vehicle.internal.report.Shortfall;

/** A shortfall as the first run that had it words it, and how many runs had it. */
record SharedShortfall(Shortfall shortfall, CampaignRun first, int runs) {
    private static final int MOST = 50;

    /** The gravest first. */
    static List<SharedShortfall> of(List<CampaignRun> runs) {
        Map<String, SharedShortfall> all = new LinkedHashMap<>();
        for (CampaignRun run : runs) {
            Set<String> seen = new HashSet<>();
            for (Shortfall shortfall : run.shortfalls()) {
                if (seen.add(shortfall.what())) {
                    all.merge(
                            shortfall.what(),
                            new SharedShortfall(shortfall, run, 1),
                            (old, next) -> new SharedShortfall(old.shortfall, old.first, old.runs + 1));
                }
            }
        }
        return all.values().stream()
                .sorted(Comparator.comparing(shared -> shared.shortfall.kind()))
                .limit(MOST)
                .toList();
    }
}
