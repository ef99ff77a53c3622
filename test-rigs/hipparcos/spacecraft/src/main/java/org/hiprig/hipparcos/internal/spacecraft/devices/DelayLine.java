package org.hiprig.hipparcos.internal.spacecraft.devices;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Gives a reading as it was some time ago. It remembers only while there is a delay, so at first it holds still. */
final class DelayLine<T> {
    /** The value a fraction of the way from one to another. */
    interface Blend<T> {
        T between(T from, T to, double fraction);
    }

    private final NavigableMap<Double, T> readings = new TreeMap<>();
    private final Blend<T> blend;

    DelayLine(Blend<T> blend) {
        this.blend = blend;
    }

    T delayed(double nowS, T reading, double delayS) {
        if (delayS <= 0) {
            forget();
            return reading;
        }
        readings.put(nowS, reading);
        double thenS = Math.max(readings.firstKey(), nowS - delayS);
        Map.Entry<Double, T> before = Objects.requireNonNull(readings.floorEntry(thenS));
        Map.Entry<Double, T> after = readings.higherEntry(thenS);
        T value = after == null
                ? before.getValue()
                : blend.between(
                        before.getValue(),
                        after.getValue(),
                        (thenS - before.getKey()) / (after.getKey() - before.getKey()));
        readings.headMap(before.getKey()).clear();
        return value;
    }

    void forget() {
        readings.clear();
    }
}
