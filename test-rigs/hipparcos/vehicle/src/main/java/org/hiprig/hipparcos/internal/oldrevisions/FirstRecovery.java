package org.hiprig.hipparcos.internal.oldrevisions;

import java.util.function.BiConsumer;
import org.hiprig.hipparcos.internal.ground.Contact;
import org.hiprig.hipparcos.internal.ground.GroundEvent;
import org.hiprig.hipparcos.internal.ground.KnownDrifts;
import org.hiprig.hipparcos.internal.ground.Procedure;
import org.hiprig.hipparcos.internal.ground.Recovery;
import org.hiprig.hipparcos.internal.ground.SpinFiring;
import org.hiprig.hipparcos.internal.ground.attitude.KnownDynamics;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.sky.internal.StarCatalogue;

/** The recovery of revision 1. It never doubts the drifts, ignores the end of cover, and confirms lock in any gate. */
final class FirstRecovery extends Recovery {
    FirstRecovery(
            StarCatalogue catalogue, KnownDynamics known, Procedure procedure, BiConsumer<GroundEvent, String> log) {
        super(catalogue, known, procedure, new AnyTransitWatch(), new TrustedDrifts(), log);
    }

    private static final class TrustedDrifts extends KnownDrifts {
        @Override
        protected void doubt() {}
    }

    @Override
    protected boolean hasFoundItsStarsUnaided(Contact contact) {
        return false;
    }

    @Override
    protected boolean staysInCover(Contact contact) {
        return true;
    }

    @Override
    protected void forgetEarlierStars() {}

    /** It takes 40 rtc a cycle for granted, and leaves control on. */
    @Override
    protected SpinFiring fire(Contact contact, long rtc, boolean underControl) {
        long endsAt = contact.arrival() + (Math.abs(rtc) + 39) / 40 + 1;
        contact.send(Telecommand.ENABLE_Z_THRUSTERS);
        contact.send(Telecommand.FIRE_THRUSTER, SpinFiring.Z_AXIS, (double) rtc);
        contact.sendFor(endsAt, Telecommand.INHIBIT_Z_THRUSTERS);
        return later -> later.cycle() > endsAt;
    }

    @Override
    protected boolean gateProvesLock(Contact contact) {
        return true;
    }

    @Override
    protected long confirmationCycles() {
        return STEP_TIMEOUT_CYCLES;
    }

    @Override
    protected boolean needsNarrowGate(Contact contact) {
        return true;
    }
}
