package org.hiprig.scenario.internal;

import java.util.List;
import org.hiprig.scenario.internal.Key.Trait;

/** The keys that say what befalls a run, and what it must achieve. */
public final class TimelineKeys {
    static final KeyTable TABLE = new KeyTable();
    private static final KeyTable WHOLE_RUN = TABLE.with(Trait.WHOLE_RUN);
    private static final KeyTable CHANGEABLE = TABLE.with(Trait.CHANGEABLE);

    public static final Key<List<TimelineEntry>> TIMELINE = CHANGEABLE
            .with(Trait.NOT_REPLAYED)
            .withFilesInside(
                    "timeline",
                    "[]",
                    "the faults, telecommands, patches and ground actions, each with its time",
                    TimelineReader::read,
                    new Key.NamedFiles<>(TimelineReader::withFullPaths, TimelineReader::packed));
    public static final Key<List<Check>> CHECKS = WHOLE_RUN.inContext(
            "checks", "[]", "limits on the metrics, or on any column of telemetry.csv", Check::read);

    private TimelineKeys() {}
}
