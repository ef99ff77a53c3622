package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.patch.PatchFile;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConsoleTest {
    @TempDir
    Path folder;

    private Background start(Object... options) {
        return Background.start(Stream.concat(
                        Stream.of(
                                "run",
                                "three-gyro-apogee",
                                "--set",
                                "checks=[]",
                                "--console",
                                "--paused",
                                "--out",
                                folder.resolve("live")),
                        Stream.of(options))
                .toArray());
    }

    private static void finish(ConsoleClient page, Background run) {
        page.ok("{do: pace, pace: fast}");
        page.tell("{do: resume}");
        assertThat(run.exit()).isZero();
    }

    private String digest(String run) throws IOException {
        return Hiprig.summary(folder.resolve(run)).get("outputs_sha256").asText();
    }

    @Test
    void pausingAndSteppingChangeNoOutputBit() throws IOException {
        Background run = start("--duration", "10m");
        ConsoleClient page = new ConsoleClient(run.link());
        page.step(3);
        finish(page, run);

        Hiprig.ok(
                "run",
                "three-gyro-apogee",
                "--set",
                "checks=[]",
                "--duration",
                "10m",
                "--out",
                folder.resolve("plain"));
        assertThat(digest("live")).isEqualTo(digest("plain"));
        assertThat(page.closeStatus()).isEqualTo(WebSocket.NORMAL_CLOSURE);
        assertThat(page.frame().get("verdict").asText()).startsWith("DONE");
    }

    @Test
    void whatTheOperatorDidReplaysAndItsScenarioAndCheckpointFlyItAgain() throws IOException {
        Background run = start("--duration", "20m", "--checkpoint", "100 cycles");
        ConsoleClient page = new ConsoleClient(run.link());
        page.step(2);
        page.ok("{do: fault, arguments: {fault: gyro-fail, unit: 5}}");
        page.ok("{do: fault, arguments: {fault: gyro-noise, unit: 1, for: 1m}}");
        page.ok("{do: telecommand, command: set-estimator, arguments: {estimator: two-gyro}}");
        page.ok("{do: telecommand, command: inhibit-z-thrusters, arguments: {}, radio: true}");
        page.ok("{do: telecommand, command: fire-thruster, arguments: {axis: x, on_time_rtc: 1}, cycle: 4}");
        String table = Base64.getEncoder()
                .encodeToString(
                        Files.readAllBytes(Hiprig.ROOT.resolve("fixed-gain-tables/tables/two-gyro-extended.csv")));
        page.ok(
                "{do: patch, text: '{parameters: {z_on_time_limit_rtc: 600}, gains: {narrow: mine/a.csv}}', tables: {a.csv: '"
                        + table + "'}}");
        page.step(5);

        assertThat(page.frame().at("/now/zLimit").asInt()).isEqualTo(600);
        assertThat(page.frame().at("/now/housekeeping/gyro_5_arcsec").asDouble())
                .isCloseTo(0, within(0.1));
        assertThat(page.frame().get("receipts").toString())
                .contains(
                        "\"set-torque-model, calibrated for the two-gyro filter\",\"executed\"",
                                "\"set-estimator, estimator two-gyro\",\"executed\",\"in cycle 2\"",
                        "\"inhibit-z-thrusters\",\"sent\"",
                                "\"refused\",\"in cycle 4: the on-time is under the shortest allowed\"");
        page.ok("{do: end-faults}");
        page.step(2);
        assertThat(page.frame().at("/now/housekeeping/gyro_5_arcsec").asDouble())
                .isCloseTo(180, within(1.0));
        finish(page, run);

        assertThat(Files.readString(folder.resolve("live/events.csv")))
                .containsPattern("(?m)^24,.*inhibit-z-thrusters\\) executed");
        assertThat(Hiprig.ok("replay", folder.resolve("live")).out()).startsWith("SAME");
        Hiprig.ok("run", folder.resolve("live/scenario.yaml"), "--out", folder.resolve("again"));
        Hiprig.ok("run", folder.resolve("live/checkpoint-100.yaml"), "--out", folder.resolve("resumed"));
        assertThat(List.of(digest("again"), digest("resumed"))).containsOnly(digest("live"));
    }

    @Test
    void badRequestsAreAnsweredAndCodeCannotGoUpByAnyWay() throws IOException {
        Background run = start("--duration", "1m");
        ConsoleClient page = new ConsoleClient(run.link());
        assertThat(page.ask("{do: telecommand, command: set-parameter, arguments: {name: band_arcmin, value: 121}}"))
                .contains("from 0.5 to 120");
        assertThat(page.ask("{do: telecommand, command: load-stars, arguments: {}, rows: '1, preceding, 2'}"))
                .contains("rows:1", "3 values");
        assertThat(page.ask("{do: telecommand, command: load-stars, arguments: {}, rows: '1,5; preceding; 2,5'}"))
                .contains("3 values");
        assertThat(page.ask("{do: telecommand, command: clear-stars, arguments: {}, cycle: 999}"))
                .contains("999", "0 to 56");
        assertThat(page.ask("{do: pace, pace: 0x}")).contains("not a pace");
        assertThat(page.ask("[{")).contains("not valid YAML");
        assertThat(page.ask("{do: patch, text: 'code: {estimator: MyEstimator.java}'}"))
                .contains("code cannot go up");
        assertThat(page.ask("{do: patch, text: 'gains: {narrow: "
                        + Hiprig.ROOT.resolve("fixed-gain-tables/tables/two-gyro-narrow.csv") + "}'}"))
                .contains("no attached or shipped");

        for (CommandRequest piece : PatchFile.read(Node.of("hold-z-in-the-dark", Place.of("test")), "patch")
                .uplink(false)) {
            List<Field> fields = piece.command().arguments();
            page.ok("{do: telecommand, command: " + piece.command() + ", arguments: {"
                    + IntStream.range(0, fields.size())
                            .mapToObj(i -> fields.get(i).name() + ": "
                                    + (fields.get(i).isFlag() ? "false" : (long) piece.values()[i]))
                            .collect(Collectors.joining(", "))
                    + "}, rows: \""
                    + Arrays.stream(piece.values())
                            .skip(fields.size())
                            .mapToObj(word -> (long) word + "\\n")
                            .collect(Collectors.joining())
                    + "\"}");
        }
        finish(page, run);

        assertThat(Files.readString(folder.resolve("live/events.csv")))
                .contains("code-refused", "cannot be used")
                .doesNotContain("patch-active");
        assertThat(Hiprig.ok("replay", folder.resolve("live")).out()).startsWith("SAME");
    }

    @Test
    void everyRequestNeedsTheTokenAndAForeignHostOrOriginIsRefused() throws IOException {
        Background run = start("--duration", "1m");
        URI address = URI.create(run.link());
        String token = "?" + address.getQuery();
        String host = "Host: " + address.getAuthority() + "\r\n";
        String upgrade =
                "Upgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n";

        assertThat(address.getHost()).isEqualTo("127.0.0.1");
        assertThat(status(address, "GET /" + token, host)).isEqualTo(200);
        assertThat(status(
                        address,
                        "GET /live" + token,
                        host + upgrade + "Origin: http://" + address.getAuthority() + "\r\n"))
                .isEqualTo(101);
        assertThat(status(address, "GET /../pom.xml" + token, host)).isEqualTo(404);
        assertThat(status(address, "POST /" + token, host)).isEqualTo(405);
        for (String path : List.of("GET /", "GET /live")) {
            assertThat(List.of(
                            status(address, path, host + upgrade),
                            status(address, path + token + "0", host + upgrade),
                            status(address, path + token, upgrade),
                            status(
                                    address,
                                    path + token,
                                    "Host: elsewhere.example:" + address.getPort() + "\r\n" + upgrade),
                            status(address, path + token, host + upgrade + "Origin: http://elsewhere.example\r\n"),
                            status(address, path + token, host + upgrade + "Origin: null\r\n")))
                    .containsOnly(403);
        }
        finish(new ConsoleClient(run.link()), run);
    }

    @Test
    void aPageThatNeverReadsDoesNotHoldTheRunAndALateOneGetsTheHistory() {
        Background run = start("--duration", "3h", "--pace", "3000x", "--summary-only");
        HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(ConsoleClient.socketOf(run.link()), new WebSocket.Listener() {
                    @Override
                    public void onOpen(WebSocket stalled) {}
                })
                .join();
        ConsoleClient page = new ConsoleClient(run.link());
        page.ok("{do: resume}");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> page.frame().at("/now/cycle").asLong() > 4000);
        page.ok("{do: pause}");

        ConsoleClient late = new ConsoleClient(run.link());
        late.ok("{window: 1000000}");
        await().untilAsserted(() -> assertThat(times(late)).isNotEmpty().startsWith(0.0));
        assertThat(times(late)[times(late).length - 1]).isGreaterThan(4000);
        finish(page, run);
    }

    private static double[] times(ConsoleClient page) {
        ByteBuffer bytes = ByteBuffer.wrap(
                        Base64.getDecoder().decode(page.frame().at("/plots/t").asText()))
                .order(ByteOrder.LITTLE_ENDIAN);
        return DoubleStream.generate(bytes::getDouble)
                .limit(bytes.remaining() / Double.BYTES)
                .toArray();
    }

    private static int status(URI address, String request, String headers) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\n" + headers + "\r\n").getBytes(StandardCharsets.US_ASCII));
            return Integer.parseInt(
                    new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII).substring(9));
        }
    }
}
