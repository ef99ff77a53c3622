package org.hiprig.scenario.internal;

import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.WireType;

/** A named quantity that has a value in each cycle, and a column in telemetry.csv. NaN stands for no value. */
public record Channel(Field field, Role role) {
    /** Where its value comes from. */
    public enum Role {
        /** Truth, or a sensor's reading. The flight software has no say in it. */
        WORLD,
        /** What the flight software asks of an actuator. */
        ACTUATION,
        /** What the flight software believes the attitude to be. */
        ESTIMATE,
        /** Anything else that the flight software reports. */
        STATUS
    }

    /** One that keeps every digit. */
    public static Channel of(String name, String unit, Role role, String meaning) {
        return new Channel(Field.number(name, WireType.F64, unit, -Double.MAX_VALUE, Double.MAX_VALUE, meaning), role);
    }

    public String name() {
        return field.name();
    }
}
