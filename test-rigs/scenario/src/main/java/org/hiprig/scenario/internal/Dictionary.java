package org.hiprig.scenario.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.obsw.internal.contract.CommandType;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.PacketType;

/**
 * What a vehicle declares, each thing once. Files, pages, checks, the console and XTCE derive from it.
 *
 * @param channels in the order of the array that holds a cycle's values
 * @param metrics in the order of a summary; those of the bench that it leaves out are added at the end
 * @param packets the kinds of telemetry, of which the first has the software's channels
 * @param parameters the settings on board, in the order of their codes
 */
public record Dictionary(
        Period period,
        List<Channel> channels,
        List<Metric> metrics,
        List<FaultType> faults,
        List<CommandType> commands,
        List<PacketType> packets,
        List<Field> parameters) {
    /** The command whose two arguments are a parameter and its new value. */
    public static final String SET_PARAMETER = "set-parameter";

    public Dictionary {
        metrics = Stream.concat(metrics.stream(), Stream.of(BenchMetric.values()))
                .distinct()
                .toList();
        if (channels.stream().map(Channel::name).distinct().count() < channels.size()) {
            throw new IllegalArgumentException("two channels have one name");
        }
    }

    public List<String> metricKeys() {
        return metrics.stream().map(Metric::key).toList();
    }

    /** The places of the channels with these roles, role by role. */
    public int[] indicesOf(Channel.Role... roles) {
        return Stream.of(roles)
                .flatMapToInt(role -> IntStream.range(0, channels.size())
                        .filter(index -> channels.get(index).role() == role))
                .toArray();
    }

    /** The places of the channels that the flight software puts out, in their order. */
    public int[] softwareOutputs() {
        return IntStream.range(0, channels.size())
                .filter(index -> channels.get(index).role() != Channel.Role.WORLD)
                .toArray();
    }
}
