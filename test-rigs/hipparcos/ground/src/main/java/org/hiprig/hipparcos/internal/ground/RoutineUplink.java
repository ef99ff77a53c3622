package org.hiprig.hipparcos.internal.ground;

import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.hiprig.hipparcos.internal.ground.attitude.KnownSky;
import org.hiprig.hipparcos.internal.scan.ScanningLaw;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.StarCatalogue;
import org.hiprig.sky.internal.Vec3;

/** Keeps the star file and the oscillator supplied far enough ahead to last through a perigee out of reach. */
final class RoutineUplink {
    /** Two hours: the gap at perigee is about 70 min. */
    static final long LOOK_AHEAD_CYCLES = 6750;
    /** Just under the published 15 min. */
    private static final long OSCILLATOR_CYCLES = 843;
    /** As many slots as always fit one telecommand. */
    private static final double STAR_BATCH_S = 56 * StarFileMaker.SLOT_S;

    private final ScanningLaw law;
    private final StarFileMaker stars;
    private double omega0Deg;
    private double starsUntilS;
    private long nextOscillatorCycle;

    RoutineUplink(StarCatalogue catalogue, KnownSky sky, double faintestVtMag, double omega0Deg) {
        law = sky.law();
        this.omega0Deg = omega0Deg;
        stars = new StarFileMaker(catalogue, sky, faintestVtMag);
    }

    /** Starts the star file afresh if the spacecraft reports a new Omega0, for which the old one is of no use. */
    void followOmega0(double reportedDeg, Consumer<CommandRequest> uplink) {
        if (reportedDeg != omega0Deg) {
            omega0Deg = reportedDeg;
            starsUntilS = 0;
            uplink.accept(CommandRequest.now(Telecommand.CLEAR_STARS));
        }
    }

    /** Sends what is due, given the cycle in which it will arrive. */
    void topUp(long arrival, Consumer<CommandRequest> uplink) {
        for (;
                nextOscillatorCycle < arrival + LOOK_AHEAD_CYCLES;
                nextOscillatorCycle = refreshAfter(nextOscillatorCycle)) {
            if (nextOscillatorCycle >= arrival) {
                uplink.accept(oscillator(nextOscillatorCycle));
                Quat frame = law.attitude(Cycle.startS(nextOscillatorCycle), 0).unit();
                uplink.accept(new CommandRequest(
                        Telecommand.SET_LAW, nextOscillatorCycle, frame.x(), frame.y(), frame.z(), frame.w()));
            }
        }
        starsUntilS = Math.max(starsUntilS, Cycle.startS(arrival));
        for (; starsUntilS < Cycle.startS(arrival + LOOK_AHEAD_CYCLES); starsUntilS = batchEndS()) {
            double[] rows = stars.between(starsUntilS, batchEndS(), Math.toRadians(omega0Deg)).stream()
                    .flatMapToDouble(star -> DoubleStream.of(
                            star.timeS(), star.field().ordinal(), star.zeta() / Angles.ARCSEC, star.vtMag()))
                    .toArray();
            if (rows.length > 0) {
                uplink.accept(CommandRequest.now(Telecommand.LOAD_STARS, rows));
            }
        }
    }

    /** Neither a refresh nor a batch of stars may reach across a jump of the precession. */
    private long refreshAfter(long cycle) {
        double jumpS = law.nextJumpS(Cycle.startS(cycle) + Cycle.SECONDS / 2);
        return Math.min(cycle + OSCILLATOR_CYCLES, Math.round(jumpS / Cycle.SECONDS));
    }

    private double batchEndS() {
        return Math.min(starsUntilS + STAR_BATCH_S, law.nextJumpS(starsUntilS));
    }

    private CommandRequest oscillator(long cycle) {
        Vec3 precession =
                law.precession(Cycle.startS((cycle + refreshAfter(cycle)) / 2)).times(1 / Angles.ARCSEC);
        return new CommandRequest(
                Telecommand.SET_OSCILLATOR,
                cycle,
                Math.toDegrees(law.phase(Cycle.startS(cycle))),
                precession.x(),
                precession.y());
    }
}
