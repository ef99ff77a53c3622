package org.hiprig.sky.internal;

import java.io.StringReader;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.orekit.bodies.CelestialBody;
import org.orekit.data.DataContext;
import org.orekit.data.DataSource;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.errors.OrekitException;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.time.OffsetModel;

/** Orekit with no data archive: it is given the leap seconds, and does without the Earth's orientation. */
final class OrekitData {
    /** The months, as yyyymm, from whose first day TAI less UTC has been 10 s, 11 s and so on. */
    private static final int[] LEAPS = {
        197201, 197207, 197301, 197401, 197501, 197601, 197701, 197801, 197901, 198001, 198107, 198207, 198307, 198507,
        198801, 199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601, 200901, 201207, 201507, 201701
    };

    static final DataContext CONTEXT = withLeapSeconds();
    static final Frame J2000 = CONTEXT.getFrames().getEME2000();

    private OrekitData() {}

    private static DataContext withLeapSeconds() {
        LazyLoadedDataContext context = DataContext.getDefault();
        context.getTimeScales()
                .addUTCTAIOffsetsLoader(() -> IntStream.range(0, LEAPS.length)
                        .mapToObj(i -> new OffsetModel(new DateComponents(LEAPS[i] / 100, LEAPS[i] % 100, 1), 10 + i))
                        .toList());
        context.getCelestialBodies().addCelestialBodyLoader("Earth", name -> new EarthCentre());
        return context;
    }

    /** A message's centre is looked up as a body, for which Orekit would otherwise want JPL's ephemerides. */
    private static final class EarthCentre implements CelestialBody {
        @Override
        public Frame getInertiallyOrientedFrame() {
            return Frame.getRoot();
        }

        @Override
        public Frame getBodyOrientedFrame() {
            return CONTEXT.getFrames().getGTOD(false);
        }

        @Override
        public String getName() {
            return "Earth";
        }

        @Override
        public double getGM() {
            return Earth.MU_M3_S2;
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(
                FieldAbsoluteDate<T> date, Frame frame) {
            return Frame.getRoot()
                    .getStaticTransformTo(frame, date)
                    .transformPosition(FieldVector3D.getZero(date.getField()));
        }
    }

    static AbsoluteDate date(Instant utc) {
        return new AbsoluteDate(utc, CONTEXT.getTimeScales().getUTC());
    }

    static Instant instant(AbsoluteDate date) {
        return date.toInstant(CONTEXT.getTimeScales());
    }

    static ParserBuilder parsers() {
        return new ParserBuilder(CONTEXT).withMu(Earth.MU_M3_S2);
    }

    static DataSource source(Path file, String text) {
        return new DataSource(
                String.valueOf(file.getFileName()), (DataSource.ReaderOpener) () -> new StringReader(text));
    }

    static String reason(RuntimeException e) {
        return String.valueOf(e instanceof OrekitException orekit ? orekit.getMessage(Locale.US) : e.getMessage())
                .replaceAll("\\s+", " ");
    }
}
