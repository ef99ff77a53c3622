package org.hiprig.hipparcos.internal.ground;

import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;

/**
 * A firing whose end is awaited in telemetry, which does not carry the longest on-time of a cycle. Until then control is off, lest
 * it slip in a z firing of its own.
 */
final class GuardedFiring implements SpinFiring {
    private final long arrival;
    private final boolean controlWasOn;
    /** When the tagged commands end the firing, should the ground be lost before it sees the end. */
    private final long safeguardAt;

    GuardedFiring(Contact contact, long rtc, boolean controlWasOn) {
        this.controlWasOn = controlWasOn;
        arrival = contact.arrival();
        safeguardAt = arrival + Math.abs(rtc) + 60;
        if (controlWasOn) {
            contact.send(Telecommand.SET_CONTROL, 0);
            contact.sendFor(safeguardAt, Telecommand.SET_CONTROL, 1);
        }
        contact.send(Telecommand.ENABLE_Z_THRUSTERS);
        contact.send(Telecommand.FIRE_THRUSTER, Z_AXIS, (double) rtc);
        contact.sendFor(safeguardAt, Telecommand.INHIBIT_Z_THRUSTERS);
    }

    @Override
    public boolean hasEnded(Contact contact) {
        boolean ended = contact.cycle() > arrival && contact.get(Housekeeping.ON_Z) == 0;
        if (ended && contact.arrival() < safeguardAt) {
            bringForward(contact, Telecommand.INHIBIT_Z_THRUSTERS);
            if (controlWasOn) {
                bringForward(contact, Telecommand.SET_CONTROL, 1);
            }
        }
        return ended;
    }

    private void bringForward(Contact contact, Telecommand command, double... values) {
        contact.send(Telecommand.CANCEL_COMMANDS, (double) safeguardAt, command.code());
        contact.send(command, values);
    }
}
