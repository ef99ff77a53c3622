package org.hiprig.sky.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.TextFile;
import org.hiprig.input.internal.Words;
import org.orekit.errors.OrekitException;
import org.orekit.files.ccsds.ndm.odm.omm.Omm;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;

/** Reads the mean elements of SGP4, as two lines or as a CCSDS orbit mean-elements message. */
public final class ElementSets {
    private static final int SGP4_XP = 4;

    private ElementSets() {}

    /** Either form. */
    public static OrbitFile read(Path file) {
        String text = TextFile.read(file);
        return isOmm(text) ? omm(file, text) : tle(file, text);
    }

    static boolean isOmm(String text) {
        return text.contains("MEAN_MOTION") || text.contains("CCSDS_OMM_VERS");
    }

    private static OrbitFile of(Path file, TLE elements) {
        if (elements.getEphemerisType() == SGP4_XP) {
            throw Place.of(file)
                    .error(
                            "the elements are of type 4, for SGP4-XP, and mean something else to SGP4",
                            "Give elements of type 0, or an OEM");
        }
        return new OrbitFile(file, TLEPropagator.selectExtrapolator(elements), elements.getDate(), null, List.of());
    }

    static OrbitFile omm(Path file, String text) {
        if (!text.contains("CCSDS_OMM_VERS")
                || text.split("MEAN_ELEMENT_THEORY\\s*=|<MEAN_ELEMENT_THEORY>", -1).length != 2) {
            throw Place.of(file)
                    .error(
                            "this is not one OMM in KVN or XML",
                            "Give the elements of one satellite at one epoch, in one of those forms");
        }
        // Element services leave two required fields of the header empty, and wrap an XML message in a list.
        String whole = text.replaceAll("(?m)^(\\h*CREATION_DATE\\h*=)\\h*$", "$1 2000-01-01T00:00:00")
                .replaceAll("(?m)^(\\h*ORIGINATOR\\h*=)\\h*$", "$1 UNKNOWN")
                .replaceAll(
                        "<CREATION_DATE\\s*/>|<CREATION_DATE></CREATION_DATE>",
                        "<CREATION_DATE>2000-01-01T00:00:00</CREATION_DATE>")
                .replaceAll("<ORIGINATOR\\s*/>|<ORIGINATOR></ORIGINATOR>", "<ORIGINATOR>UNKNOWN</ORIGINATOR>")
                .replaceAll("</?ndm\\b[^>]*>", "");
        try {
            Omm message = OrekitData.parsers().buildOmmParser().parseMessage(OrekitData.source(file, whole));
            String theory = message.getMetadata().getMeanElementTheory();
            if (!theory.matches("(?i)SGP|SGP4|SGP/SGP4|SDP4|TLE")
                    || message.getData().getTLEBlock() == null) {
                throw Place.of(file)
                        .error(
                                "the elements are for the theory " + Words.quote(theory) + ", and only SGP4 is known",
                                "Give elements for SGP4, or an OEM");
            }
            return of(file, message.generateTLE());
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw Place.of(file).error(OrekitData.reason(e), "Check that it is a whole CCSDS OMM");
        }
    }

    /** The one element set in a file; a title line may stand above it. */
    private static OrbitFile tle(Path file, String text) {
        List<String> lines =
                text.lines().map(line -> line.replace('\u00A0', ' ').strip()).toList();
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
            return of(file, elements);
        } catch (OrekitException | IllegalArgumentException e) {
            throw place.error(OrekitData.reason(e), "Copy the element set again");
        }
    }
}
