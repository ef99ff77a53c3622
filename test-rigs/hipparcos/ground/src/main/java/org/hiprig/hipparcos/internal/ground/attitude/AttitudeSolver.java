package org.hiprig.hipparcos.internal.ground.attitude;

import static org.hiprig.sky.internal.Angles.ARCSEC;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hipparchus.util.FastMath;
import org.hiprig.hipparcos.internal.photometry.Detection;
import org.hiprig.hipparcos.internal.scan.StarStrip;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.StarCatalogue;
import org.hiprig.sky.internal.Vec3;

/** The whole chain on one unbroken stretch of telemetry: scan rate, slit distinction, phase, spin axis, fine attitude. */
public final class AttitudeSolver {
    /** How far it got. The track stands at the stretch's last frame. */
    public record Solution(Optional<PhaseFinder.Search> phase, Optional<AttitudeTrack> track) {}

    /** A phase is sought in this many sightings or this many seconds, whichever comes first. */
    private static final int PHASE_SIGHTINGS = 24;

    private static final double PHASE_S = 300;
    private static final int FEWEST_SIGHTINGS = 4;
    /** The torques that the ground does not model: across the axis the solar one, about it mainly the magnetic. */
    private static final Vec3 TORQUE_DENSITY = new Vec3(1e-4, 1e-4, 1.5e-5);

    private final KnownDynamics known;
    private final PhaseFinder phases;
    private final StarStrip strip;

    public AttitudeSolver(StarCatalogue catalogue, KnownDynamics known) {
        this.known = known;
        phases = new PhaseFinder(catalogue, known.sky());
        strip = new StarStrip(catalogue, 2 * Sighting.HALF_HEIGHT * ARCSEC, 10.2, star -> star);
    }

    /**
     * Solves from the first part of the stretch in which the stars can be told.
     *
     * @param drift what is known of the gyros' drift, good to {@code driftSigma}
     * @param eachCycle shown the track after each frame
     */
    public Solution solve(
            List<GyroFrame> frames,
            List<Detection> transits,
            Vec3 drift,
            double driftSigma,
            Consumer<AttitudeTrack> eachCycle) {
        Optional<PhaseFinder.Search> search = Optional.empty();
        for (int start = 0; start < frames.size(); ) {
            int end = start;
            while (end < frames.size() - 1
                    && frames.get(end).onTimesRtc().z() == 0
                    && frames.get(end).timeS() - frames.get(start).timeS() < PHASE_S) {
                end++;
            }
            List<GyroFrame> quiet = frames.subList(start, end + 1);
            List<Detection> inside = within(transits, quiet);
            ScanRate rate = scanRate(quiet, inside).noSurerThan(driftSigma);
            List<Sighting> sightings = SlitDistinction.of(inside, rate.arcsecS()).stream()
                    .limit(PHASE_SIGHTINGS)
                    .toList();
            if (sightings.size() >= FEWEST_SIGHTINGS) {
                PhaseFinder.Search latest = phases.find(sightings, rate);
                search = search.filter(earlier -> earlier.match().isPresent()).or(() -> Optional.of(latest));
                Optional<AttitudeFilter> filter =
                        latest.match().flatMap(match -> start(match, quiet, drift, driftSigma));
                if (filter.isPresent()) {
                    return new Solution(
                            search,
                            Optional.of(
                                    follow(filter.get(), frames.subList(start, frames.size()), transits, eachCycle)));
                }
            }
            start = end == frames.size() - 1 || frames.get(end).onTimesRtc().z() != 0
                    ? end + 1
                    : start + (end - start) / 3;
        }
        return new Solution(search, Optional.empty());
    }

    private static List<Detection> within(List<Detection> transits, List<GyroFrame> frames) {
        return transits.stream()
                .filter(transit -> transit.timeS() > frames.get(0).timeS()
                        && transit.timeS() <= frames.get(frames.size() - 1).timeS())
                .toList();
    }

    /** By a z gyro if there is one, else by the transits, else the nominal rate within its band. */
    public static ScanRate scanRate(List<GyroFrame> frames, List<Detection> transits) {
        OptionalDouble byGyro = frames.stream()
                .skip(1)
                .mapToDouble(GyroFrame::scanRate)
                .filter(Double::isFinite)
                .average();
        return byGyro.isPresent()
                ? new ScanRate(byGyro.getAsDouble(), 0.1, frames.size())
                : ScanRate.of(transits).orElse(new ScanRate(168.75, 1.2, 0));
    }

    /** The filter at the first frame. A pass with the gyros alone shows how the axis moved; the stars then say where it was. */
    private Optional<AttitudeFilter> start(
            PhaseFinder.Match match, List<GyroFrame> frames, Vec3 drift, double driftSigma) {
        double startS = frames.get(0).timeS();
        Quat guess = known.law()
                .attitude(match.timeS(), Math.toRadians(match.omega0Deg()))
                .times(Quat.about(Vec3.Z, match.rateArcsecS() * ARCSEC * (startS - match.timeS())));
        Function<Quat, AttitudeFilter> from = attitude -> new AttitudeFilter(
                known.inertia(),
                TORQUE_DENSITY,
                attitude,
                Vec3.Z.times(match.rateArcsecS()),
                drift,
                25,
                25,
                40,
                10,
                10,
                0.5,
                driftSigma,
                driftSigma,
                driftSigma);
        AttitudeTrack blind = new AttitudeTrack(known, strip, from.apply(guess), frames.get(0));
        Deque<PhaseFinder.Identity> stars = new ArrayDeque<>(match.stars().stream()
                .filter(identity -> identity.sighting().isPaired())
                .toList());
        List<TiltFinder.Height> heights = new ArrayList<>();
        for (int i = 1; i < frames.size() && !stars.isEmpty(); i++) {
            blind.advance(frames.get(i));
            while (!stars.isEmpty()
                    && stars.getFirst().sighting().timeS() <= frames.get(i).timeS()) {
                PhaseFinder.Identity identity = stars.removeFirst();
                Vec3 seen = blind.filter()
                        .seen(
                                known.sky()
                                        .apparent(identity.sighting().timeS())
                                        .apply(identity.star().direction()),
                                frames.get(i).timeS()
                                        - identity.sighting().timeS()
                                        + identity.sighting().delayS());
                heights.add(new TiltFinder.Height(
                        FastMath.asin(seen.z()) / ARCSEC,
                        identity.sighting().absZeta(blind.filter().rate().z()),
                        blind.filter().attitude().rotate(Vec3.Z.cross(seen))));
            }
        }
        return TiltFinder.find(heights, guess.rotate(Vec3.Z))
                .map(tilt -> from.apply(Quat.ofRotation(tilt.times(ARCSEC)).times(guess)));
    }

    private AttitudeTrack follow(
            AttitudeFilter filter, List<GyroFrame> frames, List<Detection> all, Consumer<AttitudeTrack> eachCycle) {
        AttitudeTrack track = new AttitudeTrack(known, strip, filter, frames.get(0));
        Deque<Detection> transits = new ArrayDeque<>(within(all, frames));
        Deque<Sighting> sightings = new ArrayDeque<>(
                SlitDistinction.of(List.copyOf(transits), filter.rate().z()));
        for (GyroFrame frame : frames.subList(1, frames.size())) {
            track.advance(frame);
            while (!transits.isEmpty() && transits.getFirst().timeS() <= frame.timeS()) {
                Detection transit = transits.removeFirst();
                if (Double.isNaN(frame.scanRate()) && transit.sigmaArcsecS() > 0) {
                    filter.updateScanRate(transit.rateArcsecS(), 1.3 * transit.sigmaArcsecS());
                }
            }
            while (!sightings.isEmpty() && sightings.getFirst().timeS() <= frame.timeS()) {
                track.observe(sightings.removeFirst());
            }
            eachCycle.accept(track);
        }
        return track;
    }
}
