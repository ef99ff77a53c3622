package org.hiprig.hipparcos.internal.cycle;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hiprig.drivers.internal.samples.MapperSample;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Torque;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Truth;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.TimedInput;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/** The layout of a cycle's block: its inputs, telecommands and telemetry, and the truth beside them. */
public final class CycleCodec {
    private static final int OBSERVING = 1;
    private static final int COVERED = 4;

    /** In the order of their values in a block, which is the last declared first. */
    private static final TimedInput[] TIMED =
            Arrays.stream(TimedInput.values()).sorted(Comparator.reverseOrder()).toArray(TimedInput[]::new);

    private CycleCodec() {}

    static void putInputs(ByteBuffer bytes, SensorInputs inputs) {
        int flags = inputs.mapperObserving() ? OBSERVING : 0;
        for (TimedInput input : TIMED) {
            flags |= inputs.has(input) ? flag(input) : 0;
        }
        bytes.put((byte) inputs.gyrosValid()).put((byte) flags).put((byte) inputs.transits());
        for (int gyro = 0; gyro < SensorInputs.GYROS; gyro++) {
            if ((inputs.gyrosValid() & (1 << gyro)) != 0) {
                bytes.putDouble(inputs.gyroAngle(gyro));
            }
        }
        for (int i = 0; i < inputs.transits(); i++) {
            bytes.putDouble(inputs.transitAgeS(i))
                    .putDouble(inputs.transitVtMag(i))
                    .putDouble(inputs.transitBtMag(i));
        }
        for (TimedInput input : TIMED) {
            if (inputs.has(input)) {
                bytes.putDouble(inputs.ageS(input));
                for (int i = 0; i < input.size(); i++) {
                    bytes.putDouble(inputs.value(input, i));
                }
            }
        }
    }

    private static int flag(TimedInput input) {
        return 2 << input.ordinal();
    }

    public static void getInputs(ByteBuffer bytes, SensorInputs inputs) {
        inputs.clear();
        int gyros = bytes.get();
        int flags = bytes.get();
        int transits = bytes.get();
        for (int gyro = 0; gyro < SensorInputs.GYROS; gyro++) {
            if ((gyros & (1 << gyro)) != 0) {
                inputs.setGyro(gyro, bytes.getDouble());
            }
        }
        if ((flags & OBSERVING) != 0) {
            inputs.setMapperObserving();
        }
        for (int i = 0; i < transits; i++) {
            inputs.addTransit(bytes.getDouble(), bytes.getDouble(), bytes.getDouble());
        }
        for (TimedInput input : TIMED) {
            if ((flags & flag(input)) != 0) {
                double ageS = bytes.getDouble();
                double[] values = new double[input.size()];
                Arrays.setAll(values, i -> bytes.getDouble());
                inputs.set(input, ageS, values);
            }
        }
    }

    static void putTruth(ByteBuffer bytes, CycleRecord record) {
        Truth truth = record.truth();
        bytes.put((byte) (truth.mapper().ordinal() | (record.covered() ? COVERED : 0)));
        bytes.putDouble(truth.attitude().x())
                .putDouble(truth.attitude().y())
                .putDouble(truth.attitude().z())
                .putDouble(truth.attitude().w());
        putExact(bytes, truth.rate());
        putExact(bytes, record.trueAngles());
        bytes.putFloat((float) truth.climb()).putFloat((float) truth.sunlight());
        putRough(bytes, truth.position());
        for (Vec3 torque : truth.torques()) {
            putRough(bytes, torque);
        }
    }

    public static CycleRecord getTruth(ByteBuffer bytes, long cycle, List<TelemetryPacket> packets) {
        int flags = bytes.get();
        Quat attitude = new Quat(bytes.getDouble(), bytes.getDouble(), bytes.getDouble(), bytes.getDouble());
        Vec3 rate = new Vec3(bytes.getDouble(), bytes.getDouble(), bytes.getDouble());
        Vec3 angles = new Vec3(bytes.getDouble(), bytes.getDouble(), bytes.getDouble());
        double climb = bytes.getFloat();
        double sunlight = bytes.getFloat();
        Vec3 position = getRough(bytes);
        Vec3[] torques = new Vec3[Torque.values().length];
        Arrays.setAll(torques, torque -> getRough(bytes));
        MapperSample.Status mapper = MapperSample.Status.values()[flags & (COVERED - 1)];
        return new CycleRecord(
                new Truth(cycle, position, climb, sunlight, attitude, rate, torques, mapper),
                angles,
                (flags & COVERED) != 0,
                packets);
    }

    private static void putExact(ByteBuffer bytes, Vec3 vector) {
        bytes.putDouble(vector.x()).putDouble(vector.y()).putDouble(vector.z());
    }

    private static void putRough(ByteBuffer bytes, Vec3 vector) {
        bytes.putFloat((float) vector.x()).putFloat((float) vector.y()).putFloat((float) vector.z());
    }

    private static Vec3 getRough(ByteBuffer bytes) {
        return new Vec3(bytes.getFloat(), bytes.getFloat(), bytes.getFloat());
    }
}
