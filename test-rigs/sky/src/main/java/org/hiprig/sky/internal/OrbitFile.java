package org.hiprig.sky.internal;

import java.io.StringReader;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.TextFile;
import org.jspecify.annotations.Nullable;
import org.orekit.data.DataSource;
import org.orekit.errors.OrekitException;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.oem.Oem;
import org.orekit.files.ccsds.ndm.odm.oem.OemSatelliteEphemeris;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.PVCoordinatesProvider;

/** An orbit from a two-line element set or a CCSDS orbit ephemeris message, read by Orekit. */
public final class OrbitFile {
    /** Some 100,000 states. */
    private static final int MAX_OEM_CHARS = 16_000_000;

    private final Place place;
    private final PVCoordinatesProvider provider;
    private final AbsoluteDate first;
    /** Null for element sets, which serve at any time. */
    private final @Nullable AbsoluteDate last;

    private OrbitFile(Path file, PVCoordinatesProvider provider, AbsoluteDate first, @Nullable AbsoluteDate last) {
        place = Place.of(file);
        this.provider = provider;
        this.first = first;
        this.last = last;
    }

    /** The one element set in a file; a title line may stand above it. */
    public static OrbitFile tle(Path file) {
        List<String> lines = TextFile.read(file)
                .lines()
                .map(line -> line.replace('\u00A0', ' ').strip())
                .toList();
        int[] found = IntStream.range(0, lines.size())
                .filter(line -> lines.get(line).matches("[12] .{20,}"))
                .toArray();
        if (found.length != 2) {
            throw Place.of(file)
                    .error(
                            "the file has " + found.length + " element lines",
                            "Give the two lines of one satellite at one epoch");
        }
        Place place = new Place(file.toString(), found[0] + 1);
        try {
            String one = lines.get(found[0]);
            String two = lines.get(found[1]);
            if (!TLE.isFormatOK(one, two)) {
                throw place.error(
                        "these are not the two lines of a TLE", "Copy all 69 characters of each, with their spaces");
            }
            TLE elements = new TLE(one, two, OrekitData.CONTEXT.getTimeScales().getUTC());
            return new OrbitFile(file, TLEPropagator.selectExtrapolator(elements), elements.getDate(), null);
        } catch (OrekitException | IllegalArgumentException e) {
            throw place.error(reason(e), "Copy the element set again");
        }
    }

    /** A message, in KVN or XML, of one Earth satellite. */
    public static OrbitFile oem(Path file) {
        String text = TextFile.read(file, MAX_OEM_CHARS);
        try {
            Oem message = new ParserBuilder(OrekitData.CONTEXT)
                    .withMu(Earth.MU_M3_S2)
                    .withDefaultInterpolationDegree(5)
                    .buildOemParser()
                    .parseMessage(new DataSource(String.valueOf(file.getFileName()), (DataSource.ReaderOpener)
                            () -> new StringReader(text)));
            if (message.getSatellites().size() != 1
                    || !message.getSegments().stream()
                            .allMatch(segment -> "EARTH"
                                    .equalsIgnoreCase(
                                            segment.getMetadata().getCenter().getName()))) {
                throw Place.of(file)
                        .error(
                                "the message is not of one object about the Earth",
                                "Keep the segments of one Earth satellite");
            }
            OemSatelliteEphemeris ephemeris =
                    message.getSatellites().values().iterator().next();
            return new OrbitFile(file, ephemeris.getPropagator(), ephemeris.getStart(), ephemeris.getStop());
        } catch (OrekitException | MathRuntimeException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw Place.of(file).error(reason(e), "Check that it is a whole CCSDS OEM");
        }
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
    }

    /** The orbit of a run that starts at an instant. Past a message's end, where only look-ahead goes, it is integrated on. */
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
                return last != null && date.compareTo(last) > 0
                        ? new IntegratedOrbit(state, true).next(state, fromS, toS)
                        : state(date);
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
            throw place.error(reason(e), "Choose an epoch and a duration that the file covers, in an inertial frame");
        }
    }

    private static String reason(RuntimeException e) {
        return String.valueOf(e instanceof OrekitException orekit ? orekit.getMessage(Locale.US) : e.getMessage())
                .replaceAll("\\s+", " ");
    }
}
