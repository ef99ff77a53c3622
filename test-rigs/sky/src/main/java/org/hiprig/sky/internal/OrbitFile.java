package org.hiprig.sky.internal;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.hipparchus.exception.MathRuntimeException;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.jspecify.annotations.Nullable;
import org.orekit.errors.OrekitException;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.PVCoordinatesProvider;

/** An orbit from an element set or an ephemeris, through Orekit. */
public final class OrbitFile {
    /** Elements are fitted to a few days, and a month from those the spacecraft may be anywhere on its orbit. */
    private static final double FRESH_DAYS = 30;

    /** A stretch for which a message has no states. */
    record Hole(AbsoluteDate from, AbsoluteDate to) {}

    private final List<Hole> holes;

    private final Place place;
    private final PVCoordinatesProvider provider;
    private final AbsoluteDate first;
    /** Null for element sets, which serve at any time. */
    private final @Nullable AbsoluteDate last;

    OrbitFile(
            Path file,
            PVCoordinatesProvider provider,
            AbsoluteDate first,
            @Nullable AbsoluteDate last,
            List<Hole> holes) {
        this.holes = holes;
        place = Place.of(file);
        this.provider = provider;
        this.first = first;
        this.last = last;
    }

    /** The element set's epoch, or the message's start. */
    public Instant epoch() {
        return OrekitData.instant(first);
    }

    /** Refuses a run that the file does not cover. */
    public void checkCovers(Instant start, double seconds) {
        AbsoluteDate from = OrekitData.date(start);
        if (last != null && (from.durationFrom(first) < -1e-3 || last.durationFrom(from) < seconds - 1e-3)) {
            throw place.error(
                    "the orbit is given from " + epoch() + " to " + OrekitData.instant(last) + " only",
                    "Set an epoch and a duration within that");
        }
        for (Hole hole : holes) {
            if (hole.to.durationFrom(from) > 1e-3 && hole.from.durationFrom(from) < seconds - 1e-3) {
                throw place.error(
                        "the orbit has a hole from " + OrekitData.instant(hole.from) + " to "
                                + OrekitData.instant(hole.to),
                        "Give states closer together there, or set an epoch and a duration beside it");
            }
        }
    }

    /** Says how far a run comes from the epoch of an element set, if that is too far for the set to mean much. */
    public Optional<String> staleness(Instant start, double seconds) {
        double fromS = OrekitData.date(start).durationFrom(first);
        double days = Math.max(Math.abs(fromS), Math.abs(fromS + seconds)) / 86_400;
        return last != null || days <= FRESH_DAYS
                ? Optional.empty()
                : Optional.of("the run comes "
                        + (days > 730 ? Words.rounded(days / 365.25, 3) + " years" : Math.round(days) + " days")
                        + " from " + epoch().truncatedTo(java.time.temporal.ChronoUnit.SECONDS)
                        + ", where the elements hold. '--set epoch=' starts it there");
    }

    /** The orbit of a run that starts at an instant. Past a message's end or in a hole, where only look-ahead goes, it is integrated on. */
    public Orbit from(Instant start) {
        AbsoluteDate origin = OrekitData.date(start);
        OrbitState initial = state(origin.compareTo(first) < 0 && last != null ? first : origin);
        return new Orbit() {
            @Override
            public OrbitState start() {
                return initial;
            }

            @Override
            public OrbitState next(OrbitState state, double fromS, double toS) {
                AbsoluteDate date = origin.shiftedBy(toS);
                boolean lacking = (last != null && date.compareTo(last) > 0)
                        || holes.stream()
                                .anyMatch(hole -> date.compareTo(hole.from) > 0 && date.compareTo(hole.to) < 0);
                return lacking ? new IntegratedOrbit(state, true).next(state, fromS, toS) : state(date);
            }
        };
    }

    private synchronized OrbitState state(AbsoluteDate date) {
        try {
            PVCoordinates found = provider.getPVCoordinates(date, OrekitData.J2000);
            OrbitState state = new OrbitState(
                    Vec3.of(found.getPosition().toArray()),
                    Vec3.of(found.getVelocity().toArray()));
            double distance = state.position().norm();
            if (!(distance > Earth.RADIUS_M
                    && state.velocity().dot(state.velocity()) < 2 * Earth.MU_M3_S2 / distance)) {
                throw place.error(
                        "at " + OrekitData.instant(date) + " the orbit is inside the Earth or leaves it",
                        "Check its units, or choose an epoch nearer the file's");
            }
            return state;
        } catch (OrekitException | MathRuntimeException | IllegalArgumentException e) {
            throw place.error(
                    OrekitData.reason(e), "Choose an epoch and a duration that the file covers, in an inertial frame");
        }
    }
}
