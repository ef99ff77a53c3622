package org.hiprig.obsw.internal.described.executive;

import java.util.Optional;
import org.hiprig.obsw.internal.described.Description;
import org.hiprig.obsw.internal.described.control.Thrusters;
import org.hiprig.obsw.internal.described.control.Wheels;

/** What the built-in software cannot do with a spacecraft, each with its reason and a remedy. */
public final class Abilities {
    private Abilities() {}

    /** Why it can never know the attitude; empty if it can. */
    public static Optional<String> whyNoAttitude(Description description) {
        boolean hasSun =
                has(description, "sun-sensor") || description.of("photodiode").size() >= 3;
        return has(description, "star-tracker")
                        || (has(description, "magnetometer") && (hasSun || has(description, "gyro")))
                ? Optional.empty()
                : Optional.of(
                        "its sensors cannot give all three axes of the attitude. Fit a star tracker, or a magnetometer with a gyro, a Sun sensor or three photodiodes");
    }

    /** Why it can never hold a target; empty if it can. */
    public static Optional<String> whyNoPointing(Description description) {
        if (new Wheels(description).spanSpace() || new Thrusters(description).spanSpace()) {
            return whyNoAttitude(description);
        }
        return Optional.of(
                (has(description, "wheel")
                                ? "the axes of its wheels do not span all three directions"
                                : "it has no wheels")
                        + ", and " + thrustersLack(description)
                        + (has(description, "torquer") ? ". Torquers only detumble and unload" : "")
                        + ". Fit three wheels whose axes do not lie in one plane, or thrusters that turn it both ways about each axis");
    }

    /** Why it can take no momentum out of the body or the wheels; empty if it can. */
    public static Optional<String> whyNoBraking(Description description) {
        if (has(description, "torquer") && has(description, "magnetometer")) {
            return Optional.empty();
        }
        if (new Thrusters(description).spanSpace()) {
            return has(description, "gyro") || has(description, "magnetometer") || has(description, "star-tracker")
                    ? Optional.empty()
                    : Optional.of("no sensor gives its rate. Fit a gyro or a magnetometer");
        }
        return Optional.of(
                has(description, "torquer")
                        ? "its torquers have no magnetometer to go by. Fit one"
                        : "it has no torquers, and " + thrustersLack(description)
                                + ". Fit torquers and a magnetometer, or thrusters that turn it both ways about each axis");
    }

    private static String thrustersLack(Description description) {
        return has(description, "thruster")
                ? "its thrusters cannot turn it both ways about every axis"
                : "it has no thrusters";
    }

    private static boolean has(Description description, String kind) {
        return !description.of(kind).isEmpty();
    }
}
