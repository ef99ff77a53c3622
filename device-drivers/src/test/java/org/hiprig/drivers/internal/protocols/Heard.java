package org.hiprig.drivers.internal.protocols;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hiprig.drivers.Protocol;
import org.hiprig.drivers.internal.DecoderReadings;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.drivers.internal.stream.CheckedReadings;

/** Keeps what a decoder reports. */
final class Heard implements DecoderReadings {
    /** Time, span and the three angles of each rotation; or time, age and the values of a sighting. */
    final List<double[]> readings = new ArrayList<>();

    final CheckedReadings checked;

    Heard(Protocol protocol, Map<String, String> settings) {
        checked = new CheckedReadings(protocol.decoder(settings), this);
    }

    /** Settings from words such as "unit=rate rate_hz=500". */
    static Map<String, String> settings(String words) {
        return Arrays.stream(words.split(" "))
                .filter(word -> word.contains("="))
                .map(word -> word.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    Heard feed(byte[] bytes) {
        checked.feed(bytes, false);
        return this;
    }

    Heard feed(String text) {
        return feed(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    FrameCounts counts() {
        return checked.counts();
    }

    @Override
    public void rotation(double timeS, double spanS, double x, double y, double z) {
        readings.add(new double[] {timeS, spanS, x, y, z});
    }

    @Override
    public void transit(double timeS, double ageS, double vtMag, double btMag) {
        readings.add(new double[] {timeS, ageS, vtMag, btMag});
    }

    @Override
    public void attitude(double timeS, double ageS, double x, double y, double z, double w) {
        readings.add(new double[] {timeS, ageS, x, y, z, w});
    }

    @Override
    public void counts(double timeS, int bt, int vt) {
        readings.add(new double[] {timeS, 0, bt, vt});
    }

    @Override
    public void idle(double timeS) {}

    @Override
    public void invalid(double timeS, String status) {}

    @Override
    public void corrupt() {}

    @Override
    public void lost(int frames) {}
}
