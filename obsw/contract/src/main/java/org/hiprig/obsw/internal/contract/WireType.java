package org.hiprig.obsw.internal.contract;

import java.nio.ByteBuffer;

/** How a value is stored in a packet, big-endian. */
public enum WireType {
    U8(1),
    I16(2),
    U16(2),
    I32(4),
    U32(4),
    F32(4),
    F64(8);

    private final int bytes;

    WireType(int bytes) {
        this.bytes = bytes;
    }

    public int bytes() {
        return bytes;
    }

    public boolean isWhole() {
        return this != F32 && this != F64;
    }

    public void write(ByteBuffer buffer, int at, double value) {
        switch (this) {
            case U8 -> buffer.put(at, (byte) (int) value);
            case I16, U16 -> buffer.putShort(at, (short) (int) value);
            case I32, U32 -> buffer.putInt(at, (int) (long) value);
            case F32 -> buffer.putInt(at, Float.floatToIntBits((float) value));
            case F64 -> buffer.putLong(at, Double.doubleToLongBits(value));
        }
    }

    public double read(ByteBuffer buffer, int at) {
        return switch (this) {
            case U8 -> Byte.toUnsignedInt(buffer.get(at));
            case I16 -> buffer.getShort(at);
            case U16 -> Short.toUnsignedInt(buffer.getShort(at));
            case I32 -> buffer.getInt(at);
            case U32 -> (double) Integer.toUnsignedLong(buffer.getInt(at));
            case F32 -> buffer.getFloat(at);
            case F64 -> buffer.getDouble(at);
        };
    }
}
