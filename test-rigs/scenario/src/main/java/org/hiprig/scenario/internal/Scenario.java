package org.hiprig.scenario.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.sky.internal.Epoch;
import org.hiprig.sky.internal.Orbit;
import org.jspecify.annotations.Nullable;

/** The values of a scenario's keys, checked against one another, with the variants that follow from them. Immutable. */
public final class Scenario extends KeyValues {
    private static final double TEN_YEARS_S = 3650 * 86_400.0;

    private final TimeUnits units;
    private final NavigableMap<Long, Scenario> afterCheckpoints = new TreeMap<>();
    private final Map<Function<Scenario, ?>, Object> derived = new ConcurrentHashMap<>();
    private final @Nullable Scenario beside;

    Scenario(ScenarioKind kind, Map<Key<?>, Node> given, @Nullable Scenario earlier) {
        super(kind, given, earlier);
        ScenarioRules.checkOrbit(this);
        OrbitKeys.file(this).ifPresent(file -> file.checkCovers(get(RunKeys.EPOCH), 0));
        units = new TimeUnits(dictionary().period(), OrbitKeys.orbit(this));
        if (cycles() < 1 || cycles() > period().atOrAfter(TEN_YEARS_S)) {
            throw node(RunKeys.DURATION).wrong("duration", "Give from one cycle to ten years");
        }
        OrbitKeys.file(this).ifPresent(file -> file.checkCovers(get(RunKeys.EPOCH), period().startS(cycles() - 1)));
        ScenarioRules.checkTimelineLength(this);
        ScenarioRules.checkWorld(this);
        ScenarioRules.checkStretches(this);
        kind.check(this);
        ScenarioRules.checkCheckpoints(this);
        Scenario inForce = this;
        for (Resumption resumption : resumptions()) {
            Scenario next = inForce.with(resumption.changes());
            ScenarioRules.checkTimelineFrom(resumption.cycle(), inForce, next);
            kind.checkChange(resumption.cycle(), inForce, next);
            afterCheckpoints.put(resumption.cycle(), next);
            inForce = next;
        }
        beside = get(OutputKeys.BESIDE).isEmpty() ? null : with(get(OutputKeys.BESIDE));
    }

    /** The plain scenario with some keys changed: no checkpoints, and no run beside it. */
    public Scenario with(Map<String, Node> changes) {
        Map<Key<?>, Node> kept = stated();
        kept.keySet().removeAll(List.of(OutputKeys.RESUME, OutputKeys.BESIDE, OutputKeys.CHECKPOINTS));
        ScenarioBuilder builder = ScenarioBuilder.of(kind(), kept);
        changes.forEach(builder::set);
        return builder.buildAfter(this);
    }

    /** The same with some keys changed, and with its checkpoints. */
    public Scenario changed(Map<String, Node> changes) {
        ScenarioBuilder builder = ScenarioBuilder.of(kind(), stated());
        changes.forEach(builder::set);
        return builder.buildAfter(this);
    }

    /** The same with one more patch, a shipped name or a file. */
    public Scenario patched(String patch) {
        return ScenarioBuilder.of(kind(), stated()).patches(List.of(patch)).buildAfter(this);
    }

    /** The same with other flight software, named as the key {@code software} names it. */
    public Scenario withSoftware(String software) {
        return with(Map.of(RunKeys.SOFTWARE.path(), Node.of(software, Place.of("--software"))));
    }

    public Scenario withSeed(long seed) {
        return with(Map.of(
                RunKeys.SEED.path(),
                Node.of(Long.toString(seed), node(RunKeys.SEED).place())));
    }

    public String name() {
        return find(RunKeys.NAME).orElse("scenario");
    }

    public Orbit orbit() {
        return units.orbit();
    }

    public Period period() {
        return units.period();
    }

    public TimeUnits units() {
        return units;
    }

    /** What a vehicle works out from a scenario, such as its scanning law, made once. Pass the same function each time. */
    @SuppressWarnings("unchecked") // Each value was made by its own function.
    public <T> T derived(Function<Scenario, T> derivation) {
        return (T) derived.computeIfAbsent(derivation, first -> derivation.apply(this));
    }

    public long cycles() {
        return get(RunKeys.DURATION).cycles(units);
    }

    /** What its checks limit besides the metrics of the whole run. */
    public Stream<Excerpt> excerpts() {
        return get(TimelineKeys.CHECKS).stream()
                .map(Check::metric)
                .distinct()
                .filter(Excerpt.class::isInstance)
                .map(Excerpt.class::cast);
    }

    /** Those of the vehicle and the bench, and then the excerpts. Each key stands once. */
    public List<Metric> metrics() {
        Map<String, Metric> byKey = new LinkedHashMap<>();
        Stream.concat(dictionary().metrics().stream(), excerpts())
                .forEach(metric -> byKey.putIfAbsent(metric.key(), metric));
        return List.copyOf(byKey.values());
    }

    public Epoch epoch() {
        return new Epoch(get(RunKeys.EPOCH));
    }

    public List<Resumption> resumptions() {
        return get(OutputKeys.RESUME);
    }

    /** The keys as they stand in a cycle, with what has changed at checkpoints up to it. */
    public Scenario inForceAt(long cycle) {
        Map.Entry<Long, Scenario> latest = afterCheckpoints.floorEntry(cycle);
        return latest == null ? this : latest.getValue();
    }

    /** This one, and the keys as they stand after each checkpoint. */
    public Stream<Scenario> phases() {
        return Stream.concat(Stream.of(this), afterCheckpoints.values().stream());
    }

    /** The scenario whose run the report shows beside this one's. */
    public Optional<Scenario> beside() {
        return Optional.ofNullable(beside);
    }

    /** The cycles before which a checkpoint is to be saved. */
    public Set<Long> checkpointCycles() {
        TimeUnits known = units.rememberingApsides();
        return get(OutputKeys.CHECKPOINTS).stream()
                .flatMap(moment ->
                        moment.timesS(known, period().startS(cycles())).stream().limit(1))
                .map(timeS -> Math.max(1, period().atOrAfter(timeS)))
                .collect(Collectors.toSet());
    }

    /** The value of a switch that is on by default in every world but the ideal one. */
    public boolean isOn(Key<Boolean> key) {
        return find(key).orElse(get(RunKeys.WORLD) != WorldKind.IDEAL);
    }
}
