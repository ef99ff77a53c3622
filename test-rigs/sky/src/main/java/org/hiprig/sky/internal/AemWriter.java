package org.hiprig.sky.internal;

import java.io.Closeable;
import java.io.Writer;
import java.time.Instant;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.attitudes.Attitude;
import org.orekit.files.ccsds.definitions.FrameFacade;
import org.orekit.files.ccsds.definitions.SpacecraftBodyFrame;
import org.orekit.files.ccsds.definitions.TimeSystem;
import org.orekit.files.ccsds.ndm.WriterBuilder;
import org.orekit.files.ccsds.ndm.adm.AdmHeader;
import org.orekit.files.ccsds.ndm.adm.AttitudeType;
import org.orekit.files.ccsds.ndm.adm.aem.AemMetadata;
import org.orekit.files.ccsds.ndm.adm.aem.StreamingAemWriter;
import org.orekit.files.ccsds.utils.generation.KvnGenerator;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.AbsolutePVCoordinates;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TruncatedCcsdsFormatter;

/** Writes a CCSDS attitude ephemeris message through Orekit: quaternions from EME2000 to the body, in UTC. */
public final class AemWriter implements Closeable {
    private static final int PADDING = 20;
    private static final int UNITS_COLUMN = 60;

    private final AbsoluteDate origin;
    private final double lastS;
    private final StreamingAemWriter.SegmentWriter segment;
    private @Nullable SpacecraftState latest;

    /** For attitudes up to {@code lastS} after the epoch. The comment tells a reader what they are. */
    public AemWriter(Writer out, String objectName, String comment, Instant epoch, double lastS) {
        origin = OrekitData.date(epoch);
        this.lastS = lastS;
        AdmHeader header = new AdmHeader();
        header.setFormatVersion(1.0);
        header.setOriginator("hiprig");
        AemMetadata metadata = new AemMetadata(1, null);
        metadata.addComment(comment);
        metadata.setObjectName(objectName.replaceAll("[^\\w -]", "_"));
        metadata.setObjectID("UNKNOWN");
        metadata.setTimeSystem(TimeSystem.UTC);
        metadata.setAttitudeType(AttitudeType.QUATERNION);
        metadata.setIsFirst(false);
        metadata.setInterpolationMethod("LINEAR");
        metadata.setInterpolationDegree(1);
        metadata.getEndpoints().setFrameA(FrameFacade.map(OrekitData.J2000));
        metadata.getEndpoints()
                .setFrameB(new FrameFacade(
                        null,
                        null,
                        null,
                        new SpacecraftBodyFrame(SpacecraftBodyFrame.BaseEquipment.SC_BODY, "1"),
                        "SC_BODY_1"));
        metadata.getEndpoints().setA2b(true);
        segment = new StreamingAemWriter(
                        new KvnGenerator(out, PADDING, "AEM", 86_400, UNITS_COLUMN, new TruncatedCcsdsFormatter()),
                        new WriterBuilder(OrekitData.CONTEXT).buildAemWriter(),
                        header,
                        metadata)
                .newSegment();
    }

    /** Adds the attitude, body to J2000, at a time of the run. */
    public void add(double tS, Quat attitude) {
        AbsoluteDate date = origin.shiftedBy(tS);
        // Orekit's rotations act the other way round, so the same four numbers take J2000 vectors into the body.
        Rotation rotation = new Rotation(attitude.w(), attitude.x(), attitude.y(), attitude.z(), false);
        SpacecraftState state = new SpacecraftState(
                new AbsolutePVCoordinates(OrekitData.J2000, date, PVCoordinates.ZERO),
                new Attitude(date, OrekitData.J2000, rotation, Vector3D.ZERO, Vector3D.ZERO));
        if (latest == null) {
            segment.init(state, origin.shiftedBy(lastS), 1);
        }
        segment.handleStep(state);
        latest = state;
    }

    @Override
    public void close() {
        if (latest != null) {
            segment.finish(latest);
        }
    }
}
