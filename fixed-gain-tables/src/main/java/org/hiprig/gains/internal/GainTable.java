package org.hiprig.gains.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Gate;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;

/**
 * One gain set of one filter.
 *
 * @param noise the figures that it was designed for
 * @param gains a row for each of {@link TransitClass#ALL}, on phi, theta, psi, dx, dy, dz and gamma
 */
public record GainTable(Filter filter, Gate set, NoiseFigures noise, double[][] gains) {
    /** The filters that have gain tables. */
    public static final List<Filter> FILTERS = List.of(Filter.THREE_GYRO, Filter.TWO_GYRO);

    /** The file name of the shipped table. */
    public static String shippedName(Filter filter, Gate set) {
        return Field.label(filter) + "-" + Field.label(set);
    }

    /** The telecommand that loads it. */
    public CommandRequest uplink() {
        DoubleStream values = DoubleStream.concat(
                DoubleStream.of(filter.ordinal(), set.ordinal()),
                Arrays.stream(gains).flatMapToDouble(Arrays::stream));
        return CommandRequest.now(Telecommand.SET_GAINS, values.toArray());
    }
}
