package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GroundSystemTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    @TempDir
    Path folder;

    @Test
    void unsoundTelecommandsAreRefusedWithAnEventAndTheRunGoesOn() throws IOException {
        byte[] good = CommandRequest.now(Telecommand.INHIBIT_Z_THRUSTERS).encode(7);
        byte[] flipped = good.clone();
        flipped[10] ^= 1;
        String events = fly(List.of(
                new byte[0],
                Arrays.copyOf(good, 60_000),
                flipped,
                CommandRequest.now(Telecommand.SET_OMEGA0, 361).encode(5),
                CommandRequest.now(Telecommand.SET_OMEGA0, Double.NaN).encode(6),
                good));

        assertThat(events.lines()
                        .filter(line -> line.contains("command-refused"))
                        .map(line -> line.replaceAll(".*refused: ", "")))
                .containsExactly(
                        "its length does not fit its header or its opcode",
                        "its length does not fit its header or its opcode",
                        "its CRC is wrong",
                        "a value is out of range",
                        "a value is out of range");
        assertThat(events).contains("telecommand 7 (inhibit-z-thrusters) executed");
    }

    @Test
    void noTelecommandWithinItsRangesStopsARun() throws IOException {
        Random random = new Random(8);
        List<byte[]> packets = new ArrayList<>();
        for (int i = 0; i < 150; i++) {
            Telecommand command = Telecommand.ALL.get(random.nextInt(Telecommand.values().length));
            Stream<Field> fields = Stream.concat(
                    command.arguments().stream(),
                    Collections.nCopies(12, command.row()).stream().flatMap(List::stream));
            packets.add(CommandRequest.now(
                            command,
                            fields.mapToDouble(field -> Math.rint(random.nextDouble(field.min(), field.max())))
                                    .toArray())
                    .encode(i));
        }

        assertThat(fly(packets).lines().filter(line -> line.contains("bytes from the ground system")))
                .hasSize(150);
    }

    /** Sends each from a socket of its own. The run must end well, replay, and repeat from its scenario. */
    private String fly(List<byte[]> packets) throws IOException {
        try (DatagramSocket ground = new DatagramSocket(0, LOOPBACK)) {
            Background run = Background.start(
                    "run",
                    "parallel-test",
                    "--set",
                    "checks=[]",
                    "--set",
                    "ground.recovery=true",
                    "--duration",
                    "20m",
                    "--out",
                    folder.resolve("run"),
                    "--console",
                    "--paused",
                    "--telemetry-to",
                    "udp:" + ground.getLocalPort(),
                    "--telecommands-at",
                    "udp:0");
            await().until(() -> run.printed().toString().matches("(?s).*\nudp:.*\n"));
            int port = Integer.parseInt(run.printed().toString().strip().replaceAll("(?s).*:", ""));
            for (byte[] packet : packets) {
                try (DatagramSocket sender = new DatagramSocket(0, LOOPBACK)) {
                    sender.send(new DatagramPacket(packet, packet.length, LOOPBACK, port));
                }
            }
            ConsoleClient page = new ConsoleClient(run.link());
            page.step(25);
            DatagramPacket first = new DatagramPacket(new byte[2000], 2000);
            ground.setSoTimeout(60_000);
            ground.receive(first);
            assertThat(ByteBuffer.wrap(first.getData()).getShort(4) + 7)
                    .as("the CCSDS length")
                    .isEqualTo(first.getLength());
            page.ok("{do: pace, pace: fast}");
            page.tell("{do: resume}");
            assertThat(run.exit()).isZero();
        }
        assertThat(Hiprig.ok("replay", folder.resolve("run")).out()).startsWith("SAME");
        Hiprig.ok("run", folder.resolve("run/scenario.yaml"), "--out", folder.resolve("again"));
        assertThat(folder.resolve("again/telemetry.csv")).hasSameBinaryContentAs(folder.resolve("run/telemetry.csv"));
        return Files.readString(folder.resolve("run/events.csv"));
    }

    @Test
    void theXtceIsWellFormedAndNamesEveryHousekeepingColumn() throws Exception {
        String xtce = Hiprig.ok("xtce").out();
        javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xtce.getBytes(StandardCharsets.UTF_8)));

        Hiprig.call("run", "parallel-test", "--duration", "1s", "--out", folder);
        String header = Files.readAllLines(folder.resolve("telemetry.csv")).get(0);
        assertThat(header.substring(header.indexOf("estimator")).split(","))
                .allMatch(column -> xtce.contains("<Parameter name=\"" + column + "\""));
    }
}
