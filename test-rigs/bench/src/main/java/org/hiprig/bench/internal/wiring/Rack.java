package org.hiprig.bench.internal.wiring;

import java.util.function.Consumer;
import org.hiprig.bench.internal.run.RunEvent;
import org.hiprig.bench.internal.scenario.Keys;
import org.hiprig.bench.internal.scenario.Scenario;
import org.hiprig.bridge.internal.Impairments;
import org.hiprig.bridge.internal.Links;
import org.hiprig.bridge.internal.Pacer;
import org.hiprig.spacecraft.internal.devices.Noise;

/** What all the links of one run share. */
record Rack(Scenario scenario, World world, Links links, Pacer pacer, Consumer<RunEvent> events) {
    boolean isPaced() {
        return pacer.pace().isPaced();
    }

    Impairments impairments(String link) {
        return new Impairments(links.inbox(), pacer.pace(), new Noise(scenario.get(Keys.SEED), "link-" + link).bits());
    }

    void report(String event, RunEvent.Level level, String detail) {
        events.accept(new RunEvent(world.cycle(), "bench", event, level, detail));
    }
}
