package org.hiprig.results.internal.recording;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.scenario.internal.Channel;
import org.hiprig.scenario.internal.Dictionary;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.Playback;

/** Watches two streams of outputs for the first field, and the first actuation, in which they differ. */
public final class Divergence {
    /** Where two runs part, with the value in each. */
    public record Point(long cycle, String clock, Playback.Difference difference) {
        /** In words, with a name for each side. */
        public String text(String firstName, String secondName) {
            return "cycle " + cycle + " (" + clock + "): " + difference.field() + " is " + difference.first() + " "
                    + firstName + ", " + difference.second() + " " + secondName;
        }
    }

    private final Dictionary dictionary;
    private final int[] outputs;
    private final int[] actuations;
    private Optional<Point> firstField = Optional.empty();
    private Optional<Point> firstState = Optional.empty();
    private Optional<Point> firstActuation = Optional.empty();

    Divergence(Dictionary dictionary) {
        this.dictionary = dictionary;
        outputs = dictionary.softwareOutputs();
        actuations = dictionary.indicesOf(Channel.Role.ACTUATION);
    }

    /** Each cycle comes with the reader of its recording. Only fields that both recordings hold are compared. */
    void compare(CycleData first, Playback ofFirst, CycleData second, Playback ofSecond) {
        IntPredicate held = channel -> ofFirst.holds(channel) && ofSecond.holds(channel);
        Function<Playback.Difference, Point> now =
                difference -> new Point(first.cycle(), dictionary.period().clock(first.cycle()), difference);
        if (firstState.isEmpty()) {
            Optional<Playback.Difference> inChannels = differ(outputs, held, first, second);
            firstState = inChannels.map(now);
            firstField = firstField.or(() ->
                    ofFirst.firstDifference(first, second, ofSecond, inChannels).map(now));
        }
        firstActuation =
                firstActuation.or(() -> differ(actuations, held, first, second).map(now));
    }

    private Optional<Playback.Difference> differ(int[] channels, IntPredicate held, CycleData first, CycleData second) {
        for (int channel : channels) {
            double before = first.channels()[channel];
            double after = second.channels()[channel];
            if (Double.compare(before, after) != 0 && held.test(channel)) {
                Field field = dictionary.channels().get(channel).field();
                return Optional.of(Playback.Difference.of(field.name(), field, before, after));
            }
        }
        return Optional.empty();
    }

    /** The first difference of any kind, acknowledgements of commands included. */
    public Optional<Point> firstField() {
        return firstField;
    }

    /** The first in the channels of the flight software. */
    public Optional<Point> firstState() {
        return firstState;
    }

    /** The first in what it asks of an actuator. */
    public Optional<Point> firstActuation() {
        return firstActuation;
    }
}
