package org.hiprig.obsw.internal.hipparcos.executive;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.hiprig.obsw.internal.contract.Crc16;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.obsw.internal.hipparcos.Firing;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.junit.jupiter.api.Test;

class TelecommandTest {
    private final Rig rig = Rig.with(Filter.THREE_GYRO);

    @Test
    void crcGivesThePublishedCheckValue() {
        assertThat(Crc16.of(ByteBuffer.wrap("123456789".getBytes(StandardCharsets.US_ASCII)), 0, 9))
                .isEqualTo(0x29B1);
    }

    @Test
    void aPacketLaidOutByHandFiresAThruster() {
        // Header, cycle 0, opcode 11, axis y, -12 rtc; the CRC is from Python's binascii.crc_hqx.
        byte[] packet = HexFormat.of().parseHex("1810c005000900000000" + "0b01fff4" + "2b3a");
        assertThat(rig.send(packet).step().out.firing().rtc(Firing.Y)).isEqualTo(-12);
        assertThat(CommandRequest.now(Telecommand.FIRE_THRUSTER, 1, -12).encode(5))
                .isEqualTo(packet);
    }

    @Test
    void everyTelemetryPacketEndsInItsCrc() {
        Packets telemetry = rig.send(Telecommand.STOP_SPY).step().out.telemetry();
        assertThat(telemetry.count()).isEqualTo(2);
        for (int packet = 0; packet < 2; packet++) {
            assertThat(SpacePacket.length(telemetry.bytes(), telemetry.start(packet)))
                    .isEqualTo(telemetry.length(packet));
            assertThat(Crc16.of(telemetry.bytes(), telemetry.start(packet), telemetry.length(packet)))
                    .isZero();
        }
    }

    @Test
    void aTimeTaggedCommandWaitsForItsCycle() {
        rig.send(new CommandRequest(Telecommand.INHIBIT_Z_THRUSTERS, 5).encode(1))
                .steps(4);
        assertThat(rig.get(Housekeeping.Z_INHIBITED)).isZero();
        assertThat(rig.step().get(Housekeeping.Z_INHIBITED)).isOne();
        assertThat(rig.events()).endsWith(FlightEvent.COMMAND_QUEUED, FlightEvent.COMMAND_EXECUTED);
    }

    @Test
    void commandsOfOneCycleRunInTheOrderOfTheirArrival() {
        rig.send(new CommandRequest(Telecommand.SET_OMEGA0, 9, 3).encode(1));
        rig.send(new CommandRequest(Telecommand.SET_OMEGA0, 4, 1).encode(2));
        rig.send(new CommandRequest(Telecommand.SET_OMEGA0, 4, 2).encode(3));
        assertThat(rig.steps(4).get(Housekeeping.OMEGA0)).isEqualTo(2);
        assertThat(rig.steps(5).get(Housekeeping.OMEGA0)).isEqualTo(3);
    }

    @Test
    void aCancelledCommandNeverRunsEvenInItsOwnCycle() {
        rig.send(new CommandRequest(Telecommand.SET_OMEGA0, 3, 5).encode(1))
                .send(new CommandRequest(Telecommand.INHIBIT_Z_THRUSTERS, 3).encode(2))
                .steps(2);
        rig.send(Telecommand.CANCEL_COMMANDS, 3, Telecommand.SET_OMEGA0.code()).steps(3);
        assertThat(List.of(rig.get(Housekeeping.OMEGA0), rig.get(Housekeeping.Z_INHIBITED)))
                .containsExactly(0.0, 1.0);
        assertThat(answer(Telecommand.CANCEL_COMMANDS, 3, Telecommand.SET_OMEGA0.code()))
                .isEqualTo(Refusal.NOT_WAITING);
    }

    @Test
    void aLateCommandAndOneTooManyAreRefused() {
        assertThat(rig.steps(5)
                        .send(new CommandRequest(Telecommand.STOP_SPY, 3).encode(0))
                        .step()
                        .lastRefusal())
                .isEqualTo(Refusal.TOO_LATE);
        IntStream.range(0, 64).forEach(i -> rig.send(new CommandRequest(Telecommand.STOP_SPY, 100).encode(i)));
        assertThat(rig.step().lastRefusal()).isEqualTo(Refusal.NONE);
        assertThat(rig.send(new CommandRequest(Telecommand.STOP_SPY, 100).encode(0))
                        .step()
                        .lastRefusal())
                .isEqualTo(Refusal.QUEUE_FULL);
    }

    @Test
    void eachRefusalGivesItsReason() {
        assertThat(answer(Telecommand.SET_OMEGA0, Double.NaN)).isEqualTo(Refusal.OUT_OF_RANGE);
        assertThat(answer(Telecommand.SET_PARAMETER, Parameter.BAND_ARCMIN.code(), 1000))
                .isEqualTo(Refusal.OUT_OF_RANGE);
        assertThat(answer(Telecommand.SET_PARAMETER, Parameter.MIN_ON_TIME_RTC.code(), 4.5))
                .isEqualTo(Refusal.OUT_OF_RANGE);
        assertThat(answer(Telecommand.SET_GAINS, 1, 0, 0, 0, 0, 0, 0, 0, 0)).isEqualTo(Refusal.OUT_OF_RANGE);
        assertThat(answer(Telecommand.SELECT_GYROS, 0b10001)).isEqualTo(Refusal.NEEDS_TWO_TRANSVERSE_GYROS);
        assertThat(answer(Telecommand.SELECT_GYROS, 0b00011)).isEqualTo(Refusal.NEEDS_Z_GYRO);
        assertThat(answer(Telecommand.SET_ESTIMATOR, 2, 2)).isEqualTo(Refusal.MONITOR_IN_CONTROL);
        assertThat(answer(Telecommand.SET_GATE, 2, 1)).isEqualTo(Refusal.FILTER_NOT_RUNNING);
        assertThat(answer(Telecommand.FIRE_THRUSTER, 0, 3)).isEqualTo(Refusal.ON_TIME_TOO_SHORT);
        assertThat(rig.send(new byte[5000]).step().lastRefusal()).isEqualTo(Refusal.BAD_LENGTH);
    }

    @Test
    void aRefusedStarLoadLeavesNoStarBehind() {
        assertThat(answer(Telecommand.LOAD_STARS, 500, 0, 0, 7, 400, 0, 0, 7)).isEqualTo(Refusal.STARS_OUT_OF_ORDER);
        assertThat(rig.get(Housekeeping.STARS_ON_BOARD)).isZero();
    }

    @Test
    void anyFlippedBitIsRefused() {
        byte[] good = CommandRequest.now(Telecommand.FIRE_THRUSTER, 2, 20).encode(7);
        for (int bit = 0; bit < 8 * good.length; bit++) {
            byte[] bad = good.clone();
            bad[bit / 8] = (byte) (bad[bit / 8] ^ (1 << (bit % 8)));
            assertThat(rig.send(bad).step().lastRefusal()).isIn(Refusal.BAD_CRC, Refusal.BAD_LENGTH);
        }
        assertThat(rig.onTimes(Housekeeping.ON_Z)).isEmpty();
    }

    @Property(tries = 40, seed = "1")
    void anyOpcodeAndContentUnderASoundCrcGetExactlyOneAnswer(@ForAll @Size(max = 60) byte[] content) {
        // Every known opcode, and the first that is not.
        for (int opcode = 0; opcode <= Telecommand.ALL.size(); opcode++) {
            assertThat(Rig.with(Filter.TWO_GYRO)
                            .send(sealed(opcode, content))
                            .steps(2)
                            .events())
                    .filteredOn(event -> event.name().startsWith("COMMAND"))
                    .hasSize(2);
        }
    }

    @Test
    void exactlyTheOpcodesThatTheDictionaryLacksAreRefusedAsUnknown() {
        for (int opcode = 0; opcode < 256; opcode++) {
            // One byte of content is too little or too much for most commands, and out of range for the others.
            assertThat(rig.send(sealed(opcode, new byte[] {-1})).step().lastRefusal())
                    .as("opcode %d", opcode)
                    .isIn(
                            opcode < Telecommand.ALL.size()
                                    ? List.of(Refusal.BAD_LENGTH, Refusal.OUT_OF_RANGE)
                                    : List.of(Refusal.UNKNOWN_OPCODE));
        }
    }

    private static byte[] sealed(int opcode, byte[] content) {
        ByteBuffer packet =
                ByteBuffer.allocate(13 + content.length).put(10, (byte) opcode).put(11, content);
        SpacePacket.writeHeader(packet, 0, SpacePacket.COMMAND_ID, 0, packet.capacity(), 0);
        SpacePacket.seal(packet, 0, packet.capacity());
        return packet.array();
    }

    private Refusal answer(Telecommand command, double... values) {
        return rig.send(command, values).step().lastRefusal();
    }
}
