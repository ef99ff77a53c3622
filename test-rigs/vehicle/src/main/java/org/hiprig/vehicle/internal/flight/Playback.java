package org.hiprig.vehicle.internal.flight;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.obsw.internal.contract.WireType;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Quat;

/** Reads one recording's cycles in turn. For bytes that make no sense it throws what a buffer throws, or IllegalArgumentException. */
public interface Playback {
    /** Reads what {@link CycleData#write} wrote. */
    CycleData read(long cycle, ByteBuffer bytes);

    /** Readies flight software for the recorded inputs. {@code events} takes those that arise on the way. */
    Rerun rerun(FlightSoftware software, Consumer<RunEvent> events);

    /** The same under the on-board settings of another scenario, which it must pass to the software. */
    default Rerun whatIf(Scenario other, FlightSoftware software, Consumer<RunEvent> events) {
        throw Place.of("--set")
                .error(
                        "a replay cannot change the settings of " + other.kind().name(),
                        "Run the scenario with that value");
    }

    /** Reads a block that stands before a cycle; empty for a type that it does not know. */
    default Optional<Attachment> attachment(int blockType, long cycle, ByteBuffer bytes) {
        return Optional.empty();
    }

    /** False for a channel that an earlier release did not record. */
    default boolean holds(int channel) {
        return true;
    }

    /** The first difference in the telemetry of two cycles, given that in their channels. {@code other} has read the second. */
    default Optional<Difference> firstDifference(
            CycleData first, CycleData second, Playback other, Optional<Difference> inChannels) {
        return inChannels.or(() -> Arrays.equals(
                        first.telemetry().bytes().array(),
                        0,
                        first.telemetry().totalBytes(),
                        second.telemetry().bytes().array(),
                        0,
                        second.telemetry().totalBytes())
                ? Optional.empty()
                : Optional.of(new Difference("the telemetry", "one thing", "another")));
    }

    /** The true or the estimated attitude, body to J2000; empty where there is none. */
    default Optional<Quat> attitude(CycleData cycle, boolean estimated) {
        return Optional.empty();
    }

    /** Flight software that is given the inputs of a recording. It observes the events of the replay. */
    interface Rerun extends RunObserver {
        /** Returns a cycle with the recorded world and the software's new outputs, and leaves the recorded one as it is. */
        CycleData step(CycleData recorded);

        /** Whether the software is told what the actuators really did, in place of what it asks for now. */
        default boolean followsRecordedActuation() {
            return false;
        }
    }

    /** A field with its value in each of two runs, in words. */
    record Difference(String field, String first, String second) {
        public static Difference of(String name, Field field, double first, double second) {
            return new Difference(name, text(field, first), text(field, second));
        }

        private static String text(Field field, double value) {
            if (Double.isNaN(value)) {
                return "empty";
            }
            return field.labels().isEmpty() || field.isSet()
                    ? Words.rounded(value, field.type() == WireType.F32 ? 9 : 17)
                    : field.labels().get((int) value);
        }
    }
}
