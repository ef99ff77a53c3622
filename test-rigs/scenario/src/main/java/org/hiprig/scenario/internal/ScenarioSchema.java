package org.hiprig.scenario.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.output.internal.text.Json;

/** The JSON Schema of a scenario file, from the declarations of its keys. It is for editors; the reader checks more. */
public final class ScenarioSchema {
    /** The defaults of each vehicle. */
    private final List<KeyValues> vehicles;

    private ScenarioSchema(List<KeyValues> vehicles) {
        this.vehicles = vehicles;
    }

    /** For the vehicles that ship scenarios. It does not tell their keys apart, since {@code extends} may choose the vehicle. */
    public static Map<String, Object> document() {
        List<KeyValues> vehicles = ScenarioKinds.all().stream()
                .filter(kind -> !kind.shippedScenarios().isEmpty())
                .map(kind -> new KeyValues(kind, Map.of(), null))
                .toList();
        Map<String, Object> properties = Json.object("format", Json.object("const", ScenarioBuilder.FORMAT))
                .with(
                        "extends",
                        Json.object("description", "a shipped name or a file")
                                .with("type", "string")
                                .with("examples", ShippedScenarios.NAMES));
        properties.putAll(new ScenarioSchema(vehicles).section(""));
        Map<String, Object> schema = Json.object("$schema", "http://json-schema.org/draft-07/schema#")
                .with("title", "hiprig scenario");
        schema.putAll(closed(properties));
        return schema;
    }

    private Map<String, Object> section(String prefix) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (KeyValues vehicle : vehicles) {
            for (String name : Keys.children(vehicle.kind(), prefix)) {
                Key<?> key = vehicle.keys().get(prefix + name);
                Map<String, Object> schema = key == null ? closed(section(prefix + name + ".")) : of(key);
                if (vehicle.kind().section().equals(prefix + name)) {
                    schema.put("type", List.of("object", "string"));
                }
                properties.putIfAbsent(name, schema);
            }
        }
        return properties;
    }

    /** An object with these keys and no others. */
    public static Map<String, Object> closed(Map<String, Object> properties) {
        return Json.object("type", List.of("object", "null"))
                .with("additionalProperties", false)
                .with("properties", properties);
    }

    private Map<String, Object> of(Key<?> key) {
        Map<String, Object> schema = Json.object(
                "description", key.meaning() + (key.fallback().isEmpty() ? "" : ". Default: " + key.fallback()));
        if (key.equals(TimelineKeys.TIMELINE) || key.equals(TimelineKeys.CHECKS)) {
            schema.putAll(Json.object("type", List.of("array", "null"))
                    .with("items", key.equals(TimelineKeys.CHECKS) ? check() : timelineEntry()));
        } else {
            schema.putAll(key.shape());
        }
        return schema;
    }

    public static Map<String, Object> number(double min, double max) {
        return Json.object("type", "number").with("minimum", min).with("maximum", max);
    }

    public static Map<String, Object> of(Field field) {
        if (field.isSet()) {
            return Json.object("examples", List.of(field.labels()));
        }
        // YAML reads a label that is a digit as a number.
        return field.isFlag()
                ? Json.object("type", "boolean")
                : field.labels().isEmpty()
                        ? number(field.min(), field.max())
                        : Json.object(
                                "enum",
                                field.labels().stream()
                                        .map(label -> label.matches("\\d") ? (Object) Integer.valueOf(label) : label)
                                        .toList());
    }

    private Map<String, Object> check() {
        return closed(Json.object(
                        "metric",
                        Json.object(
                                "enum",
                                vehicles.stream()
                                        .flatMap(vehicle -> vehicle.dictionary().metricKeys().stream())
                                        .distinct()
                                        .toList()))
                .with("column", Json.object("description", "a column of telemetry.csv, in place of a metric"))
                .with("from", Json.object("description", "the time from which the check counts"))
                .with("to", Json.object("description", "the time before which it ends"))
                .with("min", Json.object("type", "number"))
                .with("max", Json.object("type", "number")));
    }

    private Map<String, Object> timelineEntry() {
        Map<String, List<Field>> faults = new LinkedHashMap<>();
        vehicles.stream()
                .flatMap(vehicle -> vehicle.kind().possibleFaults(vehicle).stream())
                .forEach(fault -> fault.shortName()
                        .ifPresentOrElse(
                                name -> faults.putIfAbsent(name, List.of()),
                                () -> Stream.of(fault.name(), fault.name().replace("link-", ""))
                                        .forEach(name -> faults.put(name, fault.arguments()))));
        Map<String, Object> properties = Json.object(
                        "at", Json.object("examples", List.of("1h30m", "900 cycles", "perigee-40m", "apogee")))
                .with("every", Json.object("const", "orbit"))
                .with("for", Json.object("description", "how long a fault or a loss of signal holds"))
                .with("fault", Json.object("enum", faults.keySet()));
        List<Verb> verbs = vehicles.stream()
                .flatMap(vehicle -> vehicle.kind().verbs().stream())
                .toList();
        verbs.forEach(verb -> verb.schema()
                .forEach((key, schema) -> properties.merge(
                        key, schema, (first, second) -> Json.object("anyOf", List.of(first, second)))));
        return Json.object("type", "object")
                .with("required", List.of("at"))
                .with("properties", properties)
                .with(
                        "allOf",
                        Stream.concat(
                                        arguments("fault", faults),
                                        verbs.stream().flatMap(verb -> arguments(verb.key(), verb.arguments())))
                                .toList());
    }

    private static Stream<Map<String, Object>> arguments(String key, Map<String, List<Field>> byName) {
        return byName.entrySet().stream()
                .filter(kind -> !kind.getValue().isEmpty())
                .map(kind -> {
                    Map<String, Object> fields = new LinkedHashMap<>();
                    for (Field field : kind.getValue()) {
                        Map<String, Object> schema = of(field);
                        schema.put("description", field.meaning());
                        fields.put(field.name(), schema);
                    }
                    return Json.object(
                                    "if",
                                    Json.object("required", List.of(key))
                                            .with("properties", Json.object(key, Json.object("const", kind.getKey()))))
                            .with("then", Json.object("properties", fields));
                });
    }
}
