package org.hiprig.drivers.internal.protocols;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hiprig.bridge.internal.FrameScanner;
import org.hiprig.drivers.internal.BuiltInDecoder;
import org.hiprig.drivers.internal.DecoderReadings;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.Reassembly;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.TextFile;
import org.hiprig.input.internal.YamlText;

/** Binary frames that a YAML file describes. */
public final class BinaryProtocol implements ColumnProtocol {
    /** The setting that names the file, or one of {@link #SHIPPED}. */
    public static final String DESCRIPTION = "description";

    public static final List<String> SHIPPED = List.of("kvh1750", "sagitta", "stim210");

    @Override
    public String name() {
        return "binary";
    }

    private static FrameDescription description(Map<String, String> settings) {
        String name = settings.getOrDefault(DESCRIPTION, "");
        if (name.isEmpty()) {
            throw new IllegalArgumentException("no description is given. Set description to a YAML file, or to one of: "
                    + String.join(", ", SHIPPED));
        }
        return FrameDescription.read(
                SHIPPED.contains(name)
                        ? YamlText.document(
                                Objects.requireNonNull(TextFile.resource(BinaryProtocol.class, name + ".yaml")), name)
                        : YamlText.read(Node.of(name, Place.of(DESCRIPTION)).file(DESCRIPTION)),
                settings);
    }

    /** The kind of device that a description is for. */
    public static Device deviceOf(String description) {
        return description(Map.of(DESCRIPTION, description)).columns().device();
    }

    @Override
    public Columns columns(Map<String, String> settings) {
        return description(settings).columns();
    }

    @Override
    public ColumnEncoder encoder(Map<String, String> settings) {
        FrameDescription description = description(settings);
        return new ColumnEncoder(
                description.columns(),
                values -> description.slip() ? Slip.wrap(description.frame(values)) : description.frame(values));
    }

    @Override
    public Decoder decoder(Map<String, String> settings) {
        return new FrameDecoder(description(settings));
    }

    private static final class FrameDecoder extends FrameScanner implements BuiltInDecoder {
        private final FrameDescription description;
        private final ColumnReader reader;

        /** Whether a SLIP frame has come whole, so that the bytes in hand began with one. */
        private boolean joined;

        FrameDecoder(FrameDescription description) {
            this.description = description;
            reader = new ColumnReader(description.columns());
        }

        @Override
        public void read(ByteBuffer bytes, DecoderReadings readings) {
            if (!description.slip()) {
                scan(bytes, frame -> take(frame, readings), readings::corrupt);
                return;
            }
            Slip.unwrap(bytes, frame -> {
                if (description.hasSync(frame, 0) && isSound(frame, 0, frame.limit())) {
                    joined = true;
                    take(frame, readings);
                } else if (joined) {
                    readings.corrupt();
                }
            });
        }

        private void take(ByteBuffer frame, DecoderReadings readings) {
            if (!description.isWanted(frame)) {
                readings.idle(Double.NaN);
            } else if (!description.fits(frame.limit())) {
                readings.invalid(Double.NaN, "its length, " + frame.limit() + " bytes, is not the described one");
            } else {
                reader.report(description.values(frame), readings);
            }
        }

        @Override
        protected int frameLength(ByteBuffer bytes, int at) {
            if (!description.hasSync(bytes, at)) {
                return NOT_A_FRAME;
            }
            if (bytes.limit() - at < description.headBytes()) {
                return TOO_FEW_BYTES;
            }
            long length = description.length(bytes, at);
            return length < description.headBytes() || length > Reassembly.MAX_FRAME_BYTES ? NOT_A_FRAME : (int) length;
        }

        @Override
        protected boolean isSound(ByteBuffer bytes, int at, int length) {
            return description.checksum().holds(bytes.slice(at, length));
        }

        @Override
        protected boolean isWeak() {
            return description.sync().length + description.checksum().bytes() < Integer.BYTES;
        }

        @Override
        protected boolean isFiller(byte value) {
            return value == '\r' || value == '\n';
        }
    }
}
