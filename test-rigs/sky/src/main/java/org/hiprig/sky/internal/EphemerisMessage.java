package org.hiprig.sky.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.TextFile;
import org.orekit.files.ccsds.ndm.odm.oem.Oem;
import org.orekit.files.ccsds.ndm.odm.oem.OemSatelliteEphemeris;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TimeStampedPVCoordinates;

/** Reads a CCSDS orbit ephemeris message of one Earth satellite, in KVN or XML, and finds where it lacks states. */
public final class EphemerisMessage {
    /** Some 100,000 states. */
    private static final int MOST_CHARS = 16_000_000;

    /** A step is a hole if it is this many times both its neighbours, and the spacecraft moves this many radians in it. */
    private static final double HOLE_STEPS = 3.5;

    private static final double HOLE_ANGLE = 0.1;

    /** No interpolation can be trusted across more radians of the orbit than this. */
    private static final double WIDEST_ANGLE = 1.1;

    private static final Pattern RELATIVE_TIME = Pattern.compile("TIME_SYSTEM\\s*[=>]\\s*(MET|MRT|SCLK)");

    private EphemerisMessage() {}

    public static OrbitFile read(Path file) {
        String text = TextFile.read(file, MOST_CHARS);
        if (ElementSets.isOmm(text)) {
            return ElementSets.omm(file, text);
        }
        Place place = Place.of(file);
        Matcher relative = RELATIVE_TIME.matcher(text);
        if (relative.find()) {
            throw place.error(
                    "its times are in " + relative.group(1) + ", and so give no date for the Sun and the Moon",
                    "Export it in UTC, TAI, TT or GPS time");
        }
        try {
            // About the Earth's centre the ICRF is the GCRF.
            Oem message = OrekitData.parsers()
                    .withDefaultInterpolationDegree(5)
                    .buildOemParser()
                    .parseMessage(
                            OrekitData.source(file, text.replaceAll("(REF_FRAME\\s*[=>]\\s*)ICRF\\d?\\b", "$1GCRF")));
            if (message.getSegments().isEmpty()) {
                throw place.error("the message holds no states", "Give an OEM with at least one segment");
            }
            if (message.getSatellites().size() != 1
                    || !message.getSegments().stream()
                            .allMatch(segment -> "EARTH"
                                    .equalsIgnoreCase(
                                            segment.getMetadata().getCenter().getName()))) {
                throw place.error(
                        "the message is not of one object about the Earth", "Keep the segments of one Earth satellite");
            }
            List<OrbitFile.Hole> holes = holes(message.getSegments(), place);
            OemSatelliteEphemeris ephemeris =
                    message.getSatellites().values().iterator().next();
            return new OrbitFile(file, ephemeris.getPropagator(), ephemeris.getStart(), ephemeris.getStop(), holes);
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw place.error(
                    e instanceof NullPointerException ? "a segment has no states" : OrekitData.reason(e),
                    "Check that it is a whole CCSDS OEM");
        }
    }

    /** It also lowers the degree of a segment that has too few states for its own. */
    private static List<OrbitFile.Hole> holes(List<OemSegment> segments, Place place) {
        List<OrbitFile.Hole> holes = new ArrayList<>();
        AbsoluteDate reached = null;
        for (OemSegment segment : segments.stream()
                .sorted(Comparator.comparing(OemSegment::getStart))
                .toList()) {
            List<TimeStampedPVCoordinates> states = segment.getCoordinates();
            if (states.size() < 2) {
                throw place.error(
                        "the segment that starts at " + OrekitData.instant(segment.getStart()) + " has " + states.size()
                                + " states",
                        "Give it two or more, or remove it");
            }
            for (TimeStampedPVCoordinates state : states) {
                if (!(state.getPosition().getNorm() > Earth.RADIUS_M)) {
                    throw place.error(
                            "the state at " + OrekitData.instant(state.getDate()) + " lies inside the Earth",
                            "Correct or remove it; positions are in km");
                }
            }
            segment.getMetadata()
                    .setInterpolationDegree(
                            Math.min(segment.getMetadata().getInterpolationDegree(), states.size() - 1));
            reached = reached == null ? segment.getStart() : reached;
            addIfApart(
                    holes,
                    reached,
                    Collections.max(
                            List.of(segment.getStart(), states.get(0).getDate().shiftedBy(-stepS(states, 1)))));
            IntStream.range(1, states.size())
                    .filter(state -> followsHole(states, state))
                    .forEach(state -> holes.add(new OrbitFile.Hole(
                            states.get(state - 1).getDate(), states.get(state).getDate())));
            addIfApart(
                    holes,
                    states.get(states.size() - 1).getDate().shiftedBy(stepS(states, states.size() - 1)),
                    segment.getStop());
            reached = Collections.max(List.of(reached, segment.getStop()));
        }
        return holes;
    }

    private static void addIfApart(List<OrbitFile.Hole> holes, AbsoluteDate from, AbsoluteDate to) {
        if (to.durationFrom(from) > 1e-3) {
            holes.add(new OrbitFile.Hole(from, to));
        }
    }

    /** The step that leads to a state; zero outside the list. */
    private static double stepS(List<TimeStampedPVCoordinates> states, int state) {
        return state < 1 || state >= states.size()
                ? 0
                : states.get(state).getDate().durationFrom(states.get(state - 1).getDate());
    }

    private static boolean followsHole(List<TimeStampedPVCoordinates> states, int state) {
        double aroundS = Math.max(stepS(states, state - 1), stepS(states, state + 1));
        double angle = stepS(states, state)
                * states.get(state).getVelocity().getNorm()
                / states.get(state).getPosition().getNorm();
        return (aroundS > 0 && stepS(states, state) > HOLE_STEPS * aroundS && angle > HOLE_ANGLE)
                || Math.max(
                                angle,
                                Vector3D.angle(
                                        states.get(state - 1).getPosition(),
                                        states.get(state).getPosition()))
                        > WIDEST_ANGLE;
    }
}
