package org.hiprig.hipparcos.internal.flight;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hiprig.hipparcos.internal.cycle.Attachments;
import org.hiprig.hipparcos.internal.cycle.Channels;
import org.hiprig.hipparcos.internal.cycle.CycleCodec;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.cycle.HipparcosCycle;
import org.hiprig.hipparcos.internal.cycle.HipparcosEvent;
import org.hiprig.hipparcos.internal.keys.ScenarioPatches;
import org.hiprig.hipparcos.internal.keys.SkySetup;
import org.hiprig.hipparcos.internal.scan.ScanningLaw;
import org.hiprig.input.internal.YamlText;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.hipparcos.CycleOutputs;
import org.hiprig.obsw.internal.hipparcos.HipparcosSoftware;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.vehicle.internal.flight.Attachment;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.Playback;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.StoredBytes;

/** Reads the cycles of a recording of Hipparcos. */
public final class HipparcosPlayback implements Playback {
    private final Scenario recorded;
    private final String scenarioYaml;
    private final StoredLayout layout;
    private final Vec3 knownGyroDrift;
    private final SensorInputs inputs = new SensorInputs();
    private final Packets uplink = Packets.forUplink();
    private final HipparcosCycle data = new HipparcosCycle(new CycleOutputs().telemetry());

    public HipparcosPlayback(Scenario recorded, String scenarioYaml, ByteBuffer header) {
        this.recorded = recorded;
        this.scenarioYaml = scenarioYaml;
        layout = new StoredLayout(StoredBytes.getText(header));
        knownGyroDrift = new Vec3(header.getDouble(), header.getDouble(), header.getDouble());
    }

    /** {@code knownGyroDrift} is that from which the filters start, less the scenario's error. */
    static void writeHeader(ByteBuffer bytes, Vec3 knownGyroDrift) {
        StoredBytes.putText(bytes, StoredLayout.current());
        bytes.putDouble(knownGyroDrift.x()).putDouble(knownGyroDrift.y()).putDouble(knownGyroDrift.z());
    }

    @Override
    public CycleData read(long cycle, ByteBuffer bytes) {
        CycleCodec.getInputs(bytes, inputs);
        StoredBytes.getPackets(bytes, uplink);
        StoredBytes.getPackets(bytes, data.telemetry());
        return data.set(inputs, uplink, CycleCodec.getTruth(bytes, cycle, layout.decode(data.telemetry())));
    }

    @Override
    public Optional<Attachment> attachment(int blockType, long cycle, ByteBuffer bytes) {
        return Attachments.read(blockType, cycle, bytes);
    }

    @Override
    public Rerun rerun(FlightSoftware software, Consumer<RunEvent> events) {
        return new HipparcosRerun((HipparcosSoftware) software, recorded, HipparcosCycle::uplink, events);
    }

    @Override
    public Rerun whatIf(Scenario other, FlightSoftware software, Consumer<RunEvent> events) {
        return new HipparcosRerun(
                (HipparcosSoftware) software, other, first -> changedLoad(other, first, events), events);
    }

    private Packets changedLoad(Scenario whatIf, HipparcosCycle first, Consumer<RunEvent> events) {
        Packets load = new WhatIfLoad(recorded, whatIf, first.uplink(), baselineLayers())
                .packets(first.record().truth(), knownGyroDrift);
        if (ScenarioPatches.asksForOrbit(whatIf) && !WhatIfLoad.hasOrbit(load)) {
            events.accept(HipparcosEvent.NO_ORBIT.at(
                    0, "the recording holds none. Record the run with ground.uplink_orbit=true"));
        }
        return load;
    }

    /** How many of the patches that were loaded in cycle 0 made up the baseline. */
    private int baselineLayers() {
        return Optional.ofNullable(YamlText.document(scenarioYaml, "the recording")
                        .map("the scenario")
                        .get("onboard"))
                .map(onboard -> onboard.map("onboard").get("baseline"))
                .map(layers -> layers.oneOrMore().size())
                .orElse(0);
    }

    @Override
    public boolean holds(int channel) {
        return layout.has(TelemetryType.HOUSEKEEPING, channel - Channels.HOUSEKEEPING);
    }

    /** Events, transits and spy records come before housekeeping, which is in the channels. */
    @Override
    public Optional<Difference> firstDifference(
            CycleData first, CycleData second, Playback other, Optional<Difference> inChannels) {
        List<TelemetryPacket> before = HipparcosCycle.recordOf(first).packets();
        List<TelemetryPacket> after = HipparcosCycle.recordOf(second).packets();
        for (int packet = 0; packet < Math.min(before.size(), after.size()); packet++) {
            Optional<Difference> found =
                    differ(before.get(packet), after.get(packet), ((HipparcosPlayback) other).layout);
            if (found.isPresent()) {
                return found;
            }
        }
        return inChannels;
    }

    private Optional<Difference> differ(TelemetryPacket first, TelemetryPacket second, StoredLayout ofSecond) {
        TelemetryType type = first.type();
        if (type != second.type()) {
            return Optional.of(new Difference(
                    "the next packet", type.label(), second.type().label()));
        }
        for (int i = 0; type != TelemetryType.HOUSEKEEPING && i < first.values().length; i++) {
            if (Double.compare(first.values()[i], second.values()[i]) != 0
                    && layout.has(type, i)
                    && ofSecond.has(type, i)) {
                Field field = type.fields().get(i);
                return Optional.of(
                        Difference.of(type.label() + " " + field.name(), field, first.values()[i], second.values()[i]));
            }
        }
        return Optional.empty();
    }

    @Override
    public Optional<Quat> attitude(CycleData cycle, boolean estimated) {
        CycleRecord record = HipparcosCycle.recordOf(cycle);
        return estimated
                ? Optional.of(record)
                        .filter(any -> !Double.isNaN(record.get(Housekeeping.EST_PSI)))
                        .map(any -> believed(SkySetup.law(recorded), record))
                : Optional.of(record.truth().attitude());
    }

    private static Quat believed(ScanningLaw law, CycleRecord record) {
        Vec3 angles = new Vec3(
                record.get(Housekeeping.EST_PHI), record.get(Housekeeping.EST_THETA), record.get(Housekeeping.EST_PSI));
        return law.attitude(record.timeS(), record.get(Housekeeping.OMEGA0) * Angles.DEGREE)
                .times(Quat.ofErrorAngles(angles.times(Angles.ARCSEC)));
    }
}
