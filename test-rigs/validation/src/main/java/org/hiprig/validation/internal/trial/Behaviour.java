package org.hiprig.validation.internal.trial;

import org.hiprig.scenario.internal.Channel;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.judging.TelemetryNotes;

/** The channels on which a change can bear: what the software asks of the actuators, and then what it estimates. */
record Behaviour(int[] channels) {
    Behaviour(Scenario scenario) {
        this(scenario.dictionary().indicesOf(Channel.Role.ACTUATION, Channel.Role.ESTIMATE));
    }

    long digest(CycleData cycle) {
        double[] values = cycle.channels();
        long digest = 0;
        for (int channel : channels) {
            digest = TelemetryNotes.mixed(digest, Double.doubleToLongBits(values[channel]));
        }
        return digest;
    }
}
