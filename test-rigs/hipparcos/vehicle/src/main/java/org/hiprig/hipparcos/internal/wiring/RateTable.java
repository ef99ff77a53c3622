package org.hiprig.hipparcos.internal.wiring;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.hiprig.bridge.internal.Link;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Vec3;

/** Tells a rate table, at the start of each cycle, the mean body rate that it should turn at until the next. */
final class RateTable {
    private final Link link;
    private final World world;
    private Vec3 turned = Vec3.ZERO;

    RateTable(Link link, World world) {
        this.link = link;
        this.world = world;
    }

    /** For the cycle that the world has just flown. */
    void publish() {
        Vec3 next = world.spacecraft().turnedAt(Cycle.startS(world.cycle()));
        Vec3 rate = next.minus(turned).times(1 / (Cycle.SECONDS * Angles.ARCSEC));
        turned = next;
        link.send(String.format(
                        Locale.ROOT,
                        "%.4f,%.6f,%.6f,%.6f\n",
                        Cycle.startS(world.cycle() - 1),
                        rate.x(),
                        rate.y(),
                        rate.z())
                .getBytes(StandardCharsets.US_ASCII));
    }
}
