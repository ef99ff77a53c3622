package org.hiprig.obsw.internal.hipparcos.dictionary;

import static org.hiprig.obsw.internal.contract.Field.choice;
import static org.hiprig.obsw.internal.contract.Field.number;
import static org.hiprig.obsw.internal.contract.Field.real;

import java.util.Arrays;
import java.util.List;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.PacketType;
import org.hiprig.obsw.internal.contract.WireType;

/** The telemetry packets. */
public enum TelemetryType implements PacketType {
    HOUSEKEEPING(Arrays.stream(Housekeeping.values()).map(Housekeeping::field).toArray(Field[]::new)),
    EVENT(
            Field.coded("event", FlightEvent.ALL, "what happened"),
            number(
                    "value",
                    WireType.F64,
                    "",
                    -1e12,
                    1e12,
                    "the number in the event's text; for a telecommand, its sequence count"),
            number("opcode", WireType.U8, "", 0, 255, "the telecommand's opcode; 255 if none or unreadable"),
            Field.coded("refusal", Refusal.ALL, "why the telecommand was refused")),
    TRANSIT(
            number("time_s", WireType.F64, "s", -10, 5e9, "when the star mapper saw the transit"),
            real("vt_mag", "mag", "the star's measured magnitude in the visual channel"),
            real("bt_mag", "mag", "the star's measured magnitude in the blue channel"),
            choice("pairing", Pairing.values(), "what the filter in control did with the transit"),
            real("innovation_arcsec", "arcsec", "the transit's innovation in the filter in control, if that used it"),
            choice("monitor_pairing", Pairing.values(), "what the monitor filter did with the transit"),
            real(
                    "monitor_innovation_arcsec",
                    "arcsec",
                    "the transit's innovation in the monitor filter, if that used it")),
    SPY(
            number("t_s", WireType.F64, "s", 0, 5e9, "end of the record's interval"),
            real("interval_s", "s", "the length of the record's interval"),
            real("gyro_1_arcsec", "arcsec", "gyro 1's increment over the interval"),
            real("gyro_2_arcsec", "arcsec", "gyro 2's increment"),
            real("gyro_3_arcsec", "arcsec", "gyro 3's increment"),
            real("gyro_4_arcsec", "arcsec", "gyro 4's increment"),
            real("gyro_5_arcsec", "arcsec", "gyro 5's increment"),
            real("on_x_rtc", "rtc", "net on-time about x in the interval"),
            real("on_y_rtc", "rtc", "net on-time about y"),
            real("on_z_rtc", "rtc", "net on-time about z"));

    private final List<Field> fields;

    TelemetryType(Field... fields) {
        this.fields = List.of(fields);
    }

    @Override
    public int apid() {
        return 1 + ordinal();
    }

    public int indexOf(String fieldName) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).name().equals(fieldName)) {
                return i;
            }
        }
        throw new IllegalArgumentException(this + " has no field " + fieldName);
    }

    @Override
    public List<Field> fields() {
        return fields;
    }

    @Override
    public String label() {
        return Field.label(this);
    }
}
