package org.hiprig.hipparcos.internal.spacecraft.devices;

import java.util.ArrayList;
import java.util.List;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Motion;
import org.hiprig.physics.internal.Inertia;
import org.hiprig.physics.internal.Noise;
import org.hiprig.sky.internal.Vec3;

/** Six cold-gas thrusters, each a pure couple, by design about one body axis. */
public final class GasThrusters {
    /**
     * Their strength and errors.
     *
     * @param acceleration the nominal one about each axis, in rad/s2
     * @param scaleError standard deviation of each thruster's relative error, drawn once
     * @param scatter standard deviation of a further relative error, drawn for each firing
     * @param coupling for each thruster, its torque about the other two axes as a share of that about its own
     */
    public record Figures(double acceleration, double scaleError, double scatter, List<Vec3> coupling) {}

    private static final List<String> NAMES = List.of("+x", "-x", "+y", "-y", "+z", "-z");
    private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    private final Figures figures;
    private final ActiveFaults faults;
    private final Vec3[] torque = new Vec3[NAMES.size()];
    private final Noise[] noise = new Noise[NAMES.size()];

    public GasThrusters(Figures figures, Inertia inertia, ActiveFaults faults, long seed) {
        this.figures = figures;
        this.faults = faults;
        for (int unit = 0; unit < torque.length; unit++) {
            noise[unit] = new Noise(seed, "thruster" + NAMES.get(unit));
            double scale = 1 + figures.scaleError * noise[unit].normal();
            torque[unit] = AXES.get(unit / 2)
                    .plus(figures.coupling.get(unit))
                    .times(sign(unit)
                            * scale
                            * figures.acceleration
                            * inertia.diagonal().get(unit / 2));
        }
    }

    /** The units' names, in the order in which faults count them. */
    public static List<String> names() {
        return NAMES;
    }

    public List<Motion.Burn> fire(ThrusterCommand command) {
        if (command.isNone() && faults.isEmpty()) {
            return List.of();
        }
        List<Motion.Burn> burns = new ArrayList<>();
        for (int unit = 0; unit < torque.length; unit++) {
            int rtc = faults.has(Fault.Kind.THRUSTER_STUCK, unit)
                    ? ThrusterCommand.MAX_RTC
                    : sign(unit) * command.rtc(unit / 2);
            if (rtc > 0) {
                double strength =
                        (1 + figures.scatter * noise[unit].normal()) * faults.product(Fault.Kind.THRUSTER_WEAK, unit);
                burns.add(new Motion.Burn(torque[unit].times(strength), rtc / 75.0));
            }
        }
        return burns;
    }

    private static int sign(int unit) {
        return unit % 2 == 0 ? 1 : -1;
    }
}
