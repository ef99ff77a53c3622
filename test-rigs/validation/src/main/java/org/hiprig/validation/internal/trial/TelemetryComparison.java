package org.hiprig.validation.internal.trial;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hiprig.obsw.internal.contract.CommandType;
import org.hiprig.vehicle.internal.judging.TelemetryNotes;

/** What the telemetry of all the pairs so far says of a change. */
public final class TelemetryComparison {
    private final Set<String> untrueInBaseline = new HashSet<>();
    private final Set<String> untrueUnderChange = new TreeSet<>();
    private final Map<String, String> differences = new LinkedHashMap<>();
    private final Set<String> executed = new HashSet<>();
    private List<CommandType> commands = List.of();

    void add(TrialPair pair) {
        TelemetryNotes before = pair.baseline().telemetry();
        TelemetryNotes after = pair.patched().telemetry();
        untrueInBaseline.addAll(before.untruths().keySet());
        untrueUnderChange.addAll(after.untruths().keySet());
        executed.addAll(after.executed());
        commands = pair.ofCase().scenario().dictionary().commands();
        if (!pair.differs()) {
            after.differencesFrom(before, pair.ofCase().judging().auditedNames())
                    .forEach(name -> differences.putIfAbsent(name, pair.ofCase().name()));
        }
    }

    /** Takes the telecommands of a flight that is no pair's. */
    public void addExecuted(Set<String> names) {
        executed.addAll(names);
    }

    /** Names each field that is untrue in a pair's changed flight, and has been true in all the baseline's. */
    public Optional<String> newUntruths(TrialPair pair) {
        return pair.patched().telemetry().untruths().entrySet().stream()
                .filter(untruth -> !untrueInBaseline.contains(untruth.getKey()))
                .map(Map.Entry::getValue)
                .reduce((first, second) -> first + "; " + second)
                .map(all -> "its telemetry is untrue: " + all);
    }

    /** The fields that are untrue with the change and without it. */
    public List<String> untrueInBoth() {
        return untrueUnderChange.stream().filter(untrueInBaseline::contains).toList();
    }

    /** Each field and event that differs between two flights with the same estimates and firings, with the first case in which it does. */
    public Map<String, String> differences() {
        return differences;
    }

    /** The telecommands that no flight under the change executed after its start. */
    public List<String> neverExecuted() {
        return commands.stream()
                .map(CommandType::label)
                .filter(command -> !executed.contains(command))
                .toList();
    }
}
