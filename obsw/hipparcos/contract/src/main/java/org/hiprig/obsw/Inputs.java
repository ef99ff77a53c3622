package org.hiprig.obsw;

/** What the flight software knows in this cycle. The flight software implements all of it; the defaults serve a test's own inputs. */
public interface Inputs {
    /** Counted from 0; each lasts 16/15 s. */
    long cycle();

    /** The rotation about a body axis over the last cycle, drift included. With no z gyro selected, z is the nominal scan. */
    double gyroArcsec(int axis);

    /** The signed on-time that was fired at the start of the last cycle, in 1/75 s. */
    int firedRtc(int axis);

    /** False while the star mapper is blinded, shuttered or silent. */
    boolean mapperObserving();

    /** Whether the built-in filter has been started, given a state or moved to another Omega0 since this code last ran. */
    boolean restarted();

    /** How many transits the built-in filter paired with a star in this cycle. */
    int stars();

    /** What one of those measures: the sum, over the axes, of the true error angle times its {@link #starSensitivity}. */
    double starArcsec(int star);

    /** The share of one axis's error angle in {@link #starArcsec}. */
    double starSensitivity(int star, int axis);

    /** The built-in filter in control: "three-gyro", "two-gyro" or "gyroless". */
    default String estimator() {
        return "three-gyro";
    }

    /** How far the scanning law has turned about z from the Sun's side, in radians. The body has turned psi more. */
    default double sunPhaseRad() {
        return 0;
    }

    /** The acceleration about z that the on-board torque model gives. */
    default double torqueModelArcsecS2() {
        return 0;
    }

    /** The acceleration that the flight software expects of an axis's thrusters. */
    default double thrusterArcsecS2(int axis) {
        return 0;
    }

    /**
     * Searches the star file for every star that could have made one of this cycle's transits, used or not: one as bright,
     * that the built-in filter puts within so many arcsec of a slit group. The indices hold until the next search.
     *
     * @return how many such pairs there are; at most 64
     */
    default int findCandidates(double withinArcsec) {
        return 0;
    }

    /** What that transit measures if the pair is right; see {@link #starArcsec}. */
    default double candidateArcsec(int candidate) {
        throw new IndexOutOfBoundsException(candidate);
    }

    /** The share of one axis's error angle in {@link #candidateArcsec}; zero about x and y for the vertical group. */
    default double candidateSensitivity(int candidate, int axis) {
        throw new IndexOutOfBoundsException(candidate);
    }

    /** Whether z firings are stopped: by a telecommand, by the on-time limit, or by {@link Estimate#giveUp}. */
    default boolean zInhibited() {
        return false;
    }

    /** Whether the ground has sent an orbit. Until it has, the three vectors that follow are zero. */
    default boolean hasOrbit() {
        return false;
    }

    /** The spacecraft's position from the Earth's centre, along an axis of the scanning law. The body has turned from those by the error angles. */
    default double positionKm(int axis) {
        return 0;
    }

    /** The spacecraft's velocity through air that turns with the Earth, along an axis of the scanning law. */
    default double airspeedKmS(int axis) {
        return 0;
    }

    /** The Earth's magnetic field by the ground's dipole model, along an axis of the scanning law, in nanotesla. */
    default double magneticFieldNt(int axis) {
        return 0;
    }
}
