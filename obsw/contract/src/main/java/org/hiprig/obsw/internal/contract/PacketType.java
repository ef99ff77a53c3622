package org.hiprig.obsw.internal.contract;

import java.util.List;

/** A kind of telemetry packet, as the dictionary of some flight software declares it. */
public interface PacketType {
    /** The name by which users know it. */
    String label();

    /** The application identifier in its CCSDS header. */
    int apid();

    /** In their order on the wire. */
    List<Field> fields();
}
