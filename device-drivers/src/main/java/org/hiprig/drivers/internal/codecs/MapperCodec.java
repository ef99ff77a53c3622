package org.hiprig.drivers.internal.codecs;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hiprig.drivers.internal.samples.MapperSample;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.jspecify.annotations.Nullable;

/** The star mapper's status, the number of its transits, and each one's age and magnitudes. */
public final class MapperCodec extends SensorCodec<MapperSample> {
    private static final int TRANSIT_BYTES = 8;
    private static final MapperSample.Status[] STATUSES = MapperSample.Status.values();

    public MapperCodec(int id) {
        super(id, MapperSample.class);
    }

    @Override
    public int payloadBytes(int items) {
        return items > MapperSample.MAX_TRANSITS ? -1 : 2 + TRANSIT_BYTES * items;
    }

    @Override
    public int items(MapperSample sample) {
        return sample.transits().size();
    }

    @Override
    public void put(MapperSample sample, ByteBuffer payload) {
        payload.put((byte) sample.status().ordinal()).put((byte) items(sample));
        for (MapperSample.Transit transit : sample.transits()) {
            payload.putInt(transit.ageUs())
                    .putShort((short) transit.vtMillimag())
                    .putShort((short) transit.btMillimag());
        }
    }

    @Override
    public @Nullable MapperSample get(long cycle, ByteBuffer payload) {
        int status = Byte.toUnsignedInt(payload.get());
        List<MapperSample.Transit> transits = new ArrayList<>(0);
        boolean possible = status < STATUSES.length;
        for (int left = payload.get(); left > 0; left--) {
            MapperSample.Transit transit =
                    new MapperSample.Transit(payload.getInt(), payload.getShort(), payload.getShort());
            possible &= isAge(transit.ageUs());
            transits.add(transit);
        }
        return possible ? new MapperSample(cycle, STATUSES[status], transits) : null;
    }

    @Override
    void fill(SensorInputs inputs, MapperSample sample) {
        if (sample.status() == MapperSample.Status.OBSERVING) {
            inputs.setMapperObserving();
            for (MapperSample.Transit transit : sample.transits()) {
                inputs.addTransit(transit.ageUs() / 1e6, transit.vtMillimag() / 1e3, transit.btMillimag() / 1e3);
            }
        }
    }

    @Override
    public MapperSample recover(long cycle, SensorInputs inputs) {
        return new MapperSample(
                cycle,
                inputs.mapperObserving() ? MapperSample.Status.OBSERVING : MapperSample.Status.BLINDED,
                IntStream.range(0, inputs.transits())
                        .mapToObj(i -> new MapperSample.Transit(
                                scaled(inputs.transitAgeS(i), 1e6),
                                scaled(inputs.transitVtMag(i), 1e3),
                                scaled(inputs.transitBtMag(i), 1e3)))
                        .toList());
    }
}
