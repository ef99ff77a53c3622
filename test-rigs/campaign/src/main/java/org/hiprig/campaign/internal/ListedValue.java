package org.hiprig.campaign.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hiprig.input.internal.Words;
import org.hiprig.output.internal.page.Page;
import org.hiprig.scenario.internal.TimelineKeys;

/** How the runs fared that had one value of a listed dispersion. */
record ListedValue(String key, double value, int runs, long passed) {
    /** Empty for a scenario with no checks, whose runs have nothing to pass. */
    static List<ListedValue> of(Campaign campaign, List<CampaignRun> runs) {
        List<ListedValue> all = new ArrayList<>();
        for (Dispersion varied : campaign.dispersions()) {
            if (varied.kind() == Dispersion.Kind.LIST
                    && !campaign.scenario().get(TimelineKeys.CHECKS).isEmpty()) {
                runs.stream()
                        .collect(Collectors.groupingBy(
                                run -> campaign.value(varied, run.index()), TreeMap::new, Collectors.toList()))
                        .forEach((value, own) -> all.add(new ListedValue(
                                varied.name(),
                                value,
                                own.size(),
                                own.stream().filter(CampaignRun::passed).count())));
            }
        }
        return all;
    }

    String line() {
        return "  With " + key + " = " + Words.plain(value) + ", " + passed + " of " + runs + " runs passed";
    }

    Page.Row row() {
        return Page.Row.of(passed < runs, key, Words.plain(value), passed + " of " + runs);
    }
}
