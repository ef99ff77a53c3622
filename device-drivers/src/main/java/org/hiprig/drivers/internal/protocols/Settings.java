package org.hiprig.drivers.internal.protocols;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hiprig.drivers.internal.Device;
import org.hiprig.input.internal.Words;

/** A built-in protocol's settings. Each is taken by name, and any that is left over is an error. */
public final class Settings {
    private final Map<String, String> given;
    private final Set<String> known = new LinkedHashSet<>();

    public Settings(Map<String, String> given) {
        this.given = given;
    }

    public Device device() {
        return Device.valueOf(given.getOrDefault("device", Device.GYROS.key()).toUpperCase(Locale.ROOT));
    }

    void requireGyros() {
        if (device() != Device.GYROS) {
            throw new IllegalArgumentException(
                    "it is for gyros; a " + device().key() + " can use line, binary or hiprig");
        }
    }

    public String text(String name, String fallback) {
        known.add(name);
        return given.getOrDefault(name, fallback);
    }

    /** The first choice is the default. */
    String choice(String name, String... choices) {
        String value = text(name, choices[0]).strip().toLowerCase(Locale.ROOT);
        if (!List.of(choices).contains(value)) {
            throw new IllegalArgumentException(
                    name + " is " + Words.quote(value) + ". " + Words.suggest(value, List.of(choices)));
        }
        return value;
    }

    double number(String name, double fallback, double min, double max) {
        String text = text(name, "");
        double value = Words.number(text).orElse(Double.NaN);
        if (!text.isEmpty() && !(value >= min && value <= max)) {
            throw new IllegalArgumentException(name + " is " + Words.quote(text) + ". Give a number from "
                    + Words.plain(min) + " to " + Words.plain(max));
        }
        return text.isEmpty() ? fallback : value;
    }

    public void refuseOthers() {
        for (String name : given.keySet()) {
            if (!name.equals("device") && !known.contains(name)) {
                throw new IllegalArgumentException(
                        "unknown setting " + Words.quote(name) + ". " + Words.suggest(name, known));
            }
        }
    }
}
