package org.hiprig.drivers.internal.codecs;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.hiprig.drivers.internal.samples.GyroSample;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;

/** A byte of validity bits, and each gyro's angle. */
public final class GyroCodec extends SensorCodec<GyroSample> {
    private static final double MICROARCSEC = Cycle.ARCSEC / 1e6;

    public GyroCodec(int id) {
        super(id, GyroSample.class);
    }

    @Override
    public int payloadBytes(int items) {
        return 1 + Long.BYTES * GyroSample.GYROS;
    }

    @Override
    public void put(GyroSample sample, ByteBuffer payload) {
        payload.put((byte) sample.valid());
        for (long angle : sample.microarcsec()) {
            payload.putLong(angle);
        }
    }

    @Override
    public GyroSample get(long cycle, ByteBuffer payload) {
        GyroSample sample = new GyroSample(cycle, payload.get() & GyroSample.ALL_VALID, new long[GyroSample.GYROS]);
        Arrays.setAll(sample.microarcsec(), gyro -> payload.getLong());
        return sample;
    }

    @Override
    void fill(SensorInputs inputs, GyroSample sample) {
        for (int gyro = 0; gyro < GyroSample.GYROS; gyro++) {
            if ((sample.valid() & (1 << gyro)) != 0) {
                inputs.setGyro(gyro, (double) sample.microarcsec()[gyro] * MICROARCSEC);
            }
        }
    }

    @Override
    public GyroSample recover(long cycle, SensorInputs inputs) {
        long[] angles = new long[GyroSample.GYROS];
        Arrays.setAll(angles, gyro -> Math.round(inputs.gyroAngle(gyro) / Cycle.ARCSEC * 1e6));
        return new GyroSample(cycle, inputs.gyrosValid(), angles);
    }
}
