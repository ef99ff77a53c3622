package org.hiprig.hipparcos.internal.keys;

import java.util.Set;
import org.hiprig.bridge.internal.LinkFault;
import org.hiprig.drivers.internal.Device;
import org.hiprig.hipparcos.internal.ground.GroundAction;
import org.hiprig.hipparcos.internal.patch.Patch;
import org.hiprig.hipparcos.internal.spacecraft.devices.Fault;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.scenario.internal.Action;
import org.hiprig.scenario.internal.Span;
import org.hiprig.scenario.internal.TimelineEntry;
import org.jspecify.annotations.Nullable;

/** What the entries of Hipparcos's timelines can do. */
public final class Actions {
    private Actions() {}

    /** The ground sends a time-tagged telecommand. */
    public record Command(CommandRequest request) implements Action {
        @Override
        public boolean isForItsInstantAlone() {
            return request.command() == Telecommand.FIRE_THRUSTER || request.command() == Telecommand.SET_STATE;
        }
    }

    /** The ground sends a patch, a telecommand to a cycle; it runs as monitor first if {@code monitorFor} is given. */
    public record Uplink(Patch patch, @Nullable Span monitorFor) implements Action {}

    /** The ground does something by itself. */
    public record Ground(GroundAction action) implements Action {
        @Override
        public boolean isFault() {
            return false;
        }

        @Override
        public boolean canLast() {
            return action == GroundAction.LOSE_SIGNAL;
        }

        @Override
        public TimelineEntry ending(TimelineEntry entry) {
            return new TimelineEntry(
                    entry.at(),
                    entry.everyOrbit(),
                    null,
                    new Ground(GroundAction.REGAIN_SIGNAL),
                    Field.label(GroundAction.REGAIN_SIGNAL));
        }
    }

    /** A device goes wrong. */
    public record DeviceFault(Fault fault) implements Action {}

    /** The links of these devices go wrong. */
    public record LinkTrouble(Set<Device> devices, LinkFault fault) implements Action {}
}
