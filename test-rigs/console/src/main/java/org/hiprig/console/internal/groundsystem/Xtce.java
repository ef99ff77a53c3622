package org.hiprig.console.internal.groundsystem;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.PacketType;
import org.hiprig.obsw.internal.contract.WireType;
import org.hiprig.scenario.internal.Dictionary;
import org.hiprig.scenario.internal.Period;
import org.hiprig.scenario.internal.Scenario;

/** The telemetry and telecommand dictionary as an XTCE 1.2 document. */
public final class Xtce {
    private static final Map<String, Integer> PRIMARY_HEADER_BITS = primaryHeader();

    private final XtceTypes types;
    private final Xml parameters;
    private final Xml containers;

    private Xtce(Xml telemetry) {
        types = new XtceTypes(telemetry.add("ParameterTypeSet"), "Parameter");
        parameters = telemetry.add("ParameterSet");
        containers = telemetry.add("ContainerSet");
    }

    /** Of the vehicle that a scenario flies. */
    public static String text(Scenario scenario) {
        Dictionary dictionary = scenario.dictionary();
        Xml system = new Xml(
                "SpaceSystem",
                "xmlns",
                "http://www.omg.org/spec/XTCE/20180204",
                "name",
                "hiprig",
                "shortDescription",
                "The " + scenario.kind().name() + " attitude software, as hiprig emulates it");
        system.add("LongDescription")
                .text(
                        "CCSDS space packets, big-endian, each ending in a CRC-16/CCITT-FALSE. The sender of a telecommand fills in its sequence count and its length, and appends that CRC.");
        Xtce telemetry = new Xtce(system.add("TelemetryMetaData"));
        telemetry.addHeader(dictionary.period());
        dictionary
                .packets()
                .forEach(packet -> telemetry.addPacket(
                        packet, packet.equals(dictionary.packets().get(0))));
        new XtceCommands(system.add("CommandMetaData")).addAll(dictionary);
        return system.document();
    }

    private static Map<String, Integer> primaryHeader() {
        Map<String, Integer> bits = new LinkedHashMap<>();
        bits.put("ccsds_version", 3);
        bits.put("ccsds_type", 1);
        bits.put("ccsds_secondary_header", 1);
        bits.put("ccsds_apid", 11);
        bits.put("ccsds_sequence_flags", 2);
        bits.put("ccsds_sequence_count", 14);
        bits.put("ccsds_length", 16);
        return bits;
    }

    private void addHeader(Period period) {
        Xml entries = containers
                .add("SequenceContainer", "name", "packet", "abstract", true)
                .add("EntryList");
        PRIMARY_HEADER_BITS.forEach((name, bits) -> {
            Xml type = types.set().add("IntegerParameterType", "name", name + "_type", "signed", false);
            type.add("UnitSet");
            type.add("IntegerDataEncoding", "sizeInBits", bits, "encoding", "unsigned");
            parameters.add("Parameter", "name", name, "parameterTypeRef", name + "_type");
            entries.add("ParameterRefEntry", "parameterRef", name);
        });
        addField(
                entries,
                "",
                XtceTypes.whole(
                        "cycle",
                        WireType.U32,
                        "the cycle that sent the packet; each lasts " + period.numerator() + "/" + period.denominator()
                                + " s"));
    }

    /** Housekeeping has the names of the columns of telemetry.csv; the other packets put their own name first. */
    private void addPacket(PacketType packet, boolean isHousekeeping) {
        String name = packet.label();
        Xml container = containers.add("SequenceContainer", "name", name);
        Xml entries = container.add("EntryList");
        packet.fields().forEach(field -> addField(entries, isHousekeeping ? "" : name + "_", field));
        addField(entries, name + "_", XtceTypes.whole("crc", WireType.U16, "packet error control"));
        container
                .add("BaseContainer", "containerRef", "packet")
                .add("RestrictionCriteria")
                .add("Comparison", "parameterRef", "ccsds_apid", "value", packet.apid());
    }

    private void addField(Xml entries, String prefix, Field field) {
        String name = prefix + field.name();
        parameters.add(
                "Parameter",
                "name",
                name,
                "parameterTypeRef",
                types.declare(name, field),
                "shortDescription",
                XtceTypes.description(field));
        entries.add("ParameterRefEntry", "parameterRef", name);
    }
}
