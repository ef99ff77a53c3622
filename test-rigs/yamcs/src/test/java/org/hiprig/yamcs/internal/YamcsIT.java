package org.hiprig.yamcs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yamcs.client.Helpers;
import org.yamcs.client.ParameterSubscription;
import org.yamcs.client.YamcsClient;
import org.yamcs.client.processor.ProcessorClient;
import org.yamcs.protobuf.Pvalue.ParameterValue;
import org.yamcs.protobuf.SubscribeParametersRequest;
import org.yamcs.protobuf.TmPacketData;
import org.yamcs.protobuf.Yamcs.NamedObjectId;
import org.yamcs.protobuf.Yamcs.Value;

/** A real Yamcs server, started as the manual says, against a run in another process. */
class YamcsIT {
    private static final Path ROOT = Path.of(System.getProperty("hiprig.root"));
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final Instant EPOCH = Instant.parse("1992-07-11T00:00:00Z");

    @TempDir
    Path folder;

    private final List<Process> processes = new ArrayList<>();
    private final Map<Long, Map<String, Value>> decoded = new ConcurrentHashMap<>();
    private final Map<Long, Instant> dated = new ConcurrentHashMap<>();

    @AfterEach
    void endProcesses() {
        processes.forEach(process -> process.destroyForcibly().onExit().join());
    }

    @Test
    void yamcsDecodesWhatTelemetryCsvHoldsAndItsCommandsTakeEffect() throws Exception {
        int http;
        String telemetry;
        String commands;
        try (ServerSocket first = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                DatagramSocket second = new DatagramSocket(0, InetAddress.getLoopbackAddress());
                DatagramSocket third = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            http = first.getLocalPort();
            telemetry = "" + second.getLocalPort();
            commands = "" + third.getLocalPort();
        }
        Process yamcs = start(
                "yamcs",
                Map.of("YAMCS_HTTP_PORT", "" + http, "YAMCS_TM_PORT", telemetry, "YAMCS_TC_PORT", commands),
                "test-rigs/yamcs/serve",
                "server");
        await().atMost(PATIENCE).until(() -> log("yamcs").contains(" started in ") || !yamcs.isAlive());
        assertThat(log("yamcs")).contains("1 of 1 instances");

        List<String> columns = housekeepingColumns();
        YamcsClient client = YamcsClient.newBuilder("127.0.0.1", http).build();
        try {
            subscribe(client, columns);
            Process run = start(
                    "run",
                    Map.of(),
                    "hiprig",
                    "run",
                    "parallel-test",
                    "--duration",
                    "10h",
                    "--pace",
                    "30x",
                    "--out",
                    "run",
                    "--telemetry-to",
                    "udp:" + telemetry,
                    "--telecommands-at",
                    "udp:" + commands);
            await().atMost(PATIENCE).until(() -> decoded.size() > 60);
            command(client.createProcessorClient("hiprig", "realtime"));
            await().atMost(PATIENCE)
                    .until(() -> decoded.values().stream()
                                    .filter(values -> values.get("z_inhibited").getBooleanValue())
                                    .count()
                            > 60);
            run.destroy();
            await().atMost(PATIENCE).until(() -> !run.isAlive());
            List<TmPacketData> archived = new CopyOnWriteArrayList<>();
            client.createArchiveClient("hiprig")
                    .streamPackets(archived::add, EPOCH, EPOCH.plusSeconds(60))
                    .join();
            assertThat(archived).isNotEmpty();
        } finally {
            client.close();
        }

        dated.forEach((cycle, time) -> assertThat(Duration.between(EPOCH, time).toMillis())
                .isBetween(cycle * 16_000 / 15, cycle * 16_000 / 15 + 1));
        List<NamedCsvRecord> rows = rows("run/telemetry.csv");
        decoded.forEach((cycle, values) -> columns.forEach(column ->
                compare(column, values.get(column), rows.get(cycle.intValue()).getField(column))));
        assertThat(rows.get(0).getField("estimator")).isEqualTo("three-gyro");
        NamedCsvRecord last = rows.get(rows.size() - 1);
        assertThat(List.of(last.getField("estimator"), last.getField("z_inhibited"), last.getField("gyros_selected")))
                .containsExactly("two-gyro", "1", "1 2");
        assertThat(Files.readString(folder.resolve("run/events.csv")))
                .contains("(set-parameter) executed", "(set-gains) executed")
                .doesNotContain("refused");
    }

    private static void command(ProcessorClient processor) {
        processor
                .prepareCommand("/hiprig/set_estimator")
                .withArgument("estimator", "two-gyro")
                .issue()
                .join();
        processor
                .prepareCommand("/hiprig/select_gyros")
                .withArgument("gyros", 3)
                .issue()
                .join();
        processor
                .prepareCommand("/hiprig/set_parameter_band_arcmin")
                .withArgument("value", 8)
                .issue()
                .join();
        Map<String, Number> row = Map.of(
                "phi", 0, "theta", 0, "psi", 0.5, "dx_per_s", 0, "dy_per_s", 0, "dz_per_s", 0, "gamma_per_s2", 0);
        processor
                .prepareCommand("/hiprig/set_gains")
                .withArgument("filter", "three-gyro")
                .withArgument("set", "narrow")
                .withArgument("row_count", 12)
                .withArgument("rows", Collections.nCopies(12, row))
                .issue()
                .join();
        assertThatThrownBy(() -> processor
                        .prepareCommand("/hiprig/set_parameter_band_arcmin")
                        .withArgument("value", 121)
                        .issue()
                        .join())
                .hasMessageContaining("range");
        processor.prepareCommand("/hiprig/inhibit_z_thrusters").issue().join();
    }

    private void subscribe(YamcsClient client, List<String> columns) throws Exception {
        client.connectWebSocket();
        ParameterSubscription subscription = client.createParameterSubscription();
        subscription.addListener(values -> {
            Map<String, Value> named = values.stream()
                    .collect(Collectors.toMap(
                            value -> value.getId().getName().replace("/hiprig/", ""), ParameterValue::getEngValue));
            if (named.containsKey("estimator")) {
                decoded.put((long) named.get("cycle").getUint32Value(), named);
                dated.put(
                        (long) named.get("cycle").getUint32Value(),
                        Helpers.toInstant(values.get(0).getGenerationTime()));
            }
        });
        subscription.sendMessage(SubscribeParametersRequest.newBuilder()
                .setInstance("hiprig")
                .setProcessor("realtime")
                .setAbortOnInvalid(true)
                .addAllId(Stream.concat(Stream.of("cycle"), columns.stream())
                        .map(name -> NamedObjectId.newBuilder()
                                .setName("/hiprig/" + name)
                                .build())
                        .toList())
                .build());
        subscription.awaitConfirmation();
    }

    /** Those after the truth's, from a run of one cycle. */
    private List<String> housekeepingColumns() throws IOException {
        start("short", Map.of(), "hiprig", "run", "parallel-test", "--duration", "1s", "--out", "short")
                .onExit()
                .join();
        List<String> header = rows("short/telemetry.csv").get(0).getHeader();
        return header.subList(header.indexOf("estimator"), header.size());
    }

    private static void compare(String column, Value value, String cell) {
        boolean isSet = column.startsWith("gyros_");
        switch (value.getType()) {
            case ENUMERATED -> assertThat(value.getStringValue()).as(column).isEqualTo(cell);
            case BOOLEAN ->
                assertThat(value.getBooleanValue() ? "1" : "0").as(column).isEqualTo(cell);
            case FLOAT ->
                assertThat(Float.valueOf(value.getFloatValue()))
                        .as(column)
                        .isEqualTo(Float.valueOf(cell.isEmpty() ? "NaN" : cell));
            case DOUBLE -> assertThat(value.getDoubleValue()).as(column).isEqualTo(Double.parseDouble(cell));
            case SINT32 -> assertThat(value.getSint32Value()).as(column).isEqualTo(Integer.parseInt(cell));
            default ->
                assertThat(value.getUint32Value())
                        .as(column)
                        .isEqualTo(
                                isSet
                                        ? Stream.of(cell.split(" ", -1))
                                                .mapToInt(gyro -> 1 << (Integer.parseInt(gyro) - 1))
                                                .sum()
                                        : Integer.parseInt(cell));
        }
    }

    private List<NamedCsvRecord> rows(String file) throws IOException {
        return CsvReader.builder().ofNamedCsvRecord(Files.readString(folder.resolve(file))).stream()
                .toList();
    }

    private Process start(String name, Map<String, String> environment, String program, String... arguments)
            throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of(ROOT.resolve(program).toString()), Stream.of(arguments))
                                .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        builder.environment().putAll(environment);
        processes.add(builder.start());
        return processes.get(processes.size() - 1);
    }

    private String log(String name) throws IOException {
        return Files.readString(folder.resolve(name + ".log"));
    }
}
