package org.hiprig.vehicle.internal;

import java.util.stream.Stream;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;

/** Scenarios of the turntable. */
public final class Turntables {
    private Turntables() {}

    /** Twenty seconds, with further settings as the command line takes them. */
    public static Scenario scenario(String... settings) {
        ScenarioBuilder builder = ScenarioBuilder.ofDefaults("table")
                .set("turntable.start_deg=10")
                .set("duration=20s");
        Stream.of(settings).forEach(builder::set);
        return builder.build();
    }
}
