package org.hiprig.vehicle.internal.software;

import java.util.Map;
import java.util.stream.IntStream;

/** Works on the probes that code has passed, which are kept by a number for each Java class or C function. */
public final class Probes {
    private Probes() {}

    /** Adds passed probes to a collection of them. */
    public static void merge(Map<Long, boolean[]> into, Map<Long, boolean[]> more) {
        more.forEach((id, probes) -> {
            boolean[] all = into.computeIfAbsent(id, first -> new boolean[probes.length]);
            for (int probe = 0; probe < all.length; probe++) {
                all[probe] |= probes[probe];
            }
        });
    }

    /** Whether some probe has been passed that the collection lacks. */
    public static boolean addsTo(Map<Long, boolean[]> known, Map<Long, boolean[]> more) {
        return more.entrySet().stream().anyMatch(type -> {
            boolean[] had = known.get(type.getKey());
            return IntStream.range(0, type.getValue().length)
                    .anyMatch(probe -> type.getValue()[probe] && (had == null || !had[probe]));
        });
    }

    public static long count(Map<Long, boolean[]> passed) {
        return passed.values().stream()
                .mapToLong(probes -> IntStream.range(0, probes.length)
                        .filter(probe -> probes[probe])
                        .count())
                .sum();
    }
}
