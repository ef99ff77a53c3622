package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.packets.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A board made from the manual's tables alone, on loopback. */
class BoardOnALinkTest {
    @TempDir
    Path folder;

    /** Answers each cycle with what the function gives for it, but loses the first request for every tenth. */
    private Hiprig fly(IntFunction<byte[]> answers, Object... more) throws IOException {
        try (DatagramSocket board = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            CompletableFuture<Void> serving =
                    CompletableFuture.runAsync(() -> serve(board, answers), work -> new Thread(work).start());
            Hiprig run = Hiprig.call(Stream.concat(
                            Stream.of(
                                    "run",
                                    "three-gyro-apogee",
                                    "--duration",
                                    "30 cycles",
                                    "--set",
                                    "checks=[]",
                                    "--software",
                                    "udp:127.0.0.1:" + board.getLocalPort(),
                                    "--out",
                                    folder),
                            Stream.of(more))
                    .toArray());
            assertThat(serving).as("told of the end").succeedsWithin(Duration.ofMinutes(1));
            return run;
        }
    }

    private static void serve(DatagramSocket board, IntFunction<byte[]> answers) {
        Set<Integer> lost = new HashSet<>();
        try {
            while (true) {
                DatagramPacket request = new DatagramPacket(new byte[65_536], 65_536);
                board.receive(request);
                ByteBuffer bytes = ByteBuffer.wrap(request.getData());
                int cycle = bytes.getInt(10);
                if (bytes.getShort(4) == 0x1911) {
                    return;
                }
                byte[] payload = answers.apply(cycle);
                if (payload != null && !(cycle % 10 == 5 && lost.add(cycle))) {
                    ByteBuffer frame = ByteBuffer.allocate(18 + payload.length)
                            .putInt(0x1ACFFC1D)
                            .putShort((short) 0x0910)
                            .putShort((short) 0xC000)
                            .putShort((short) (payload.length + 7))
                            .putInt(cycle)
                            .put(payload);
                    CRC32 crc = new CRC32();
                    crc.update(frame.array(), 4, 10 + payload.length);
                    board.send(new DatagramPacket(
                            frame.putInt((int) crc.getValue()).array(), frame.capacity(), request.getSocketAddress()));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] answer(int steps, int x, int z, String telemetry) {
        byte[] items = HexFormat.of().parseHex(telemetry);
        return ByteBuffer.allocate(10 + items.length)
                .putInt(steps)
                .putShort((short) x)
                .putShort((short) 0)
                .putShort((short) z)
                .put(items)
                .array();
    }

    @Test
    void aRestartAnImpossibleOnTimeAndIgnoredCommandsAreEachReported() throws IOException {
        Hiprig run = fly(
                cycle -> answer(cycle < 20 ? cycle + 1 : cycle - 19, cycle == 5 ? 20 : 0, cycle == 5 ? -81 : 0, ""));

        assertThat(run.exit()).as(run.out() + run.err()).isZero();
        assertThat(run.out())
                .contains(
                        "restarted: first in cycle 20",
                        "-81 rtc about z was not fired",
                        "did not answer a telecommand",
                        "WITH WARNINGS");
        JsonNode metrics = Hiprig.summary(folder).get("metrics");
        assertThat(Stream.of("thruster_total_rtc", "software_restarts", "impossible_on_times")
                        .map(key -> metrics.get(key).asInt()))
                .containsExactly(20, 1, 1);
        assertThat(Hiprig.call("replay", folder).err()).contains("a program or a board", "--software");
    }

    @ParameterizedTest
    @CsvSource({
        "09, unknown telemetry type 9",
        "0200, ends inside an item of event",
        "026300000000000000000000, 99.0 for event",
        "silence, no answer in 0.5 s"
    })
    void aBrokenAnswerFailsTheRunInItsCycleAndKeepsTheFiles(String telemetry, String words) throws IOException {
        Hiprig run = fly(
                cycle -> cycle == 3 && telemetry.equals("silence")
                        ? null
                        : answer(cycle + 1, 10, 0, cycle == 3 ? telemetry : ""),
                "--set",
                "software_timeout_s=" + (telemetry.equals("silence") ? 0.5 : 30));

        assertThat(run.exit()).isEqualTo(1);
        assertThat(Hiprig.summary(folder).get("verdict").asText())
                .startsWith("FAILED: the flight software failed: in cycle 3")
                .contains(words);
        assertThat(Hiprig.summary(folder).at("/metrics/thruster_total_rtc").asInt())
                .isEqualTo(30);
        assertThat(folder.resolve("report.html")).content().contains(words);
    }

    @ParameterizedTest
    @CsvSource({"NaN, estimate went missing", "1e30, 1 of 1 checks"})
    void anEstimateThatIsNoAngleCannotPass(float psi, String words) throws IOException {
        // The three-gyro filter is in control, and all else is zero.
        IntFunction<String> housekeeping = cycle ->
                "0101000000" + "00".repeat(8) + HexFormat.of().toHexDigits(Float.floatToIntBits(cycle < 20 ? 0 : psi))
                        + "00".repeat(Layout.of(TelemetryType.HOUSEKEEPING).packetBytes() - 12 - 16);
        Hiprig run = fly(
                cycle -> answer(cycle + 1, 0, 0, housekeeping.apply(cycle)),
                "--set",
                "checks=[{metric: lock_fraction, min: " + (Float.isNaN(psi) ? 0.5 : 0.9) + "}]");

        assertThat(Hiprig.summary(folder).get("verdict").asText())
                .as(run.out())
                .startsWith("FAILED")
                .contains(words);
    }

    @Test
    void noFileCanStartAProgram() throws IOException {
        Path touched = folder.resolve("touched");
        Path scenario = Files.writeString(folder.resolve("s.yaml"), "software: exec:touch " + touched);

        Hiprig run = Hiprig.call("run", scenario, "--out", folder.resolve("out"));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("a scenario cannot start a program");
        assertThat(touched).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "0061736d01000000, must have one memory",
        "0061736d010000000503010001, does not export hiprig_step",
        "0061736d01ff, not a WebAssembly module that",
        "7f454c460201, 32-bit SPARC",
        "7f454c460102, cut short",
        "68656c6c6f, neither"
    })
    void aFileThatCannotFlyIsRefusedWithItsCause(String hex, String words) throws IOException {
        Path file = Files.write(folder.resolve("flight.wasm"), HexFormat.of().parseHex(hex));

        Hiprig run = Hiprig.call("run", "three-gyro-apogee", "--software", file, "--out", folder.resolve("out"));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("flight.wasm", words);
    }
}
