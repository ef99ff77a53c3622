package org.hiprig.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A standalone master and two workers on loopback, each a process with no hiprig on its class path. */
class ClusterIT {
    private static final Path ROOT = Path.of(System.getProperty("hiprig.root"));
    private static final Path SPARK_HOME = Path.of("target/spark").toAbsolutePath();
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final int RUNS = 80;

    @TempDir
    Path folder;

    private final List<Process> processes = new ArrayList<>();

    @AfterEach
    void endProcesses() {
        processes.forEach(ClusterIT::kill);
    }

    @Test
    void aClusterThatLosesAWorkerGivesTheSameFilesAsThreads() throws IOException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        String master = "spark://127.0.0.1:" + port;
        spark("master", "deploy.master.Master", "--host", "127.0.0.1", "--port", port, "--webui-port", 0);
        await().atMost(PATIENCE).until(() -> read("master.log").contains("ALIVE"));
        Process doomed = worker("first", master);
        worker("second", master);

        Files.copy(ROOT.resolve("fixed-gain-tables/tables/two-gyro-extended.csv"), folder.resolve("gains.csv"));
        Files.writeString(
                folder.resolve("mine.yaml"),
                "{extends: two-gyro-apogee, duration: 2h, checks: [], onboard: {gains: {narrow: gains.csv}}}");
        List<Object> campaign = List.of(
                "campaign",
                "mine.yaml",
                "--runs",
                RUNS,
                "--patch",
                "hold-z-in-the-dark",
                "--vary",
                "orbit.node_deg=uniform:0,360");
        finish("threads", start("threads", ROOT.resolve("hiprig"), campaign, "--out", "threads"));
        Process driver = start(
                "cluster",
                ROOT.resolve("test-rigs/cluster/hiprig-cluster"),
                campaign,
                "--master",
                master,
                "--out",
                "cluster");
        await().atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(20))
                .until(() -> !driver.isAlive() || hasFinishedATask("first"));
        // The driver has read them by now, and the workers must do without.
        Files.delete(folder.resolve("gains.csv"));
        kill(doomed);
        assertThat(read("cluster/unfinished.txt").lines().count())
                .as(read("cluster.log"))
                .isBetween(1L, RUNS - 1L);
        finish("cluster", driver);

        assertThat(read("cluster.log")).contains("Lost executor");
        assertThat(read("cluster/runs.csv")).hasLineCount(RUNS + 1).isEqualTo(read("threads/runs.csv"));

        flyWebAssembly(master);
        flyDescribed(master);
        Files.writeString(
                folder.resolve("suite.yaml"),
                "{runs: 10, search_tries: 16, cases: [{scenario: {duration: 30m, timeline: [{at: 20m, fault: gyro-fail, unit: 5}]}}]}");
        List<Object> validation =
                List.of("patch", "validate", "z-thruster-guard", "--suite", "suite.yaml", "--cache", "none");
        finish("here", start("here", ROOT.resolve("hiprig"), validation, "--out", "here"));
        finish(
                "submitted",
                spark(
                        "submitted",
                        "deploy.SparkSubmit",
                        "--master",
                        master,
                        Path.of("target/hiprig-cluster.jar").toAbsolutePath(),
                        validation,
                        "--out",
                        "submitted"));
        assertThat(read("submitted.log")).contains("Finished task");
        assertThat(comparisons("submitted")).contains("within-margin").isEqualTo(comparisons("here"));
    }

    /** The mesh travels with the scenario. */
    private void flyDescribed(String master) throws IOException {
        Files.writeString(
                folder.resolve("hull.obj"),
                "v 0 0 0\nv 0.2 0 0\nv 0 0.2 0\nv 0 0 0.3\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n");
        Files.writeString(
                folder.resolve("craft.yaml"),
                "{extends: cubesat-nadir, duration: 10m, vehicle: {hull: {mesh: hull.obj}}, checks: [{metric: pointing_max_deg, from: 5m, max: 1}]}");
        assertSameOnCluster(
                "craft",
                master,
                List.of(
                        "campaign",
                        "craft.yaml",
                        "--runs",
                        4,
                        "--vary",
                        "vehicle.units.rw1.max_torque_n_m=uniform:0.002,0.004"));
    }

    /** For a campaign of four runs. */
    private void assertSameOnCluster(String name, String master, List<Object> campaign) throws IOException {
        String threads = name + "-threads";
        String cluster = name + "-cluster";
        finish(threads, start(threads, ROOT.resolve("hiprig"), campaign, "--out", threads));
        finish(
                cluster,
                start(
                        cluster,
                        ROOT.resolve("test-rigs/cluster/hiprig-cluster"),
                        campaign,
                        "--master",
                        master,
                        "--out",
                        cluster));
        assertThat(read(cluster + "/runs.csv")).hasLineCount(5).isEqualTo(read(threads + "/runs.csv"));
    }

    /** The module travels with the scenario. Without clang there is none to fly. */
    private void flyWebAssembly(String master) throws IOException {
        finish("new", start("new", ROOT.resolve("hiprig"), "software", "new", "c"));
        if (start("make", Path.of("sh"), "-c", "make -C c").onExit().join().exitValue() != 0
                && !Boolean.getBoolean("hiprig.skipNothing")) {
            return;
        }
        assertSameOnCluster(
                "c", master, List.of("campaign", "two-gyro-apogee", "--runs", 4, "--software", "c/flight.wasm"));
    }

    private String comparisons(String run) throws IOException {
        return read(run + "/verdict.json")
                .replaceAll("(?s).*\"comparisons\"", "")
                .replaceAll("\"command\".*", "");
    }

    private boolean hasFinishedATask(String worker) throws IOException {
        try (Stream<Path> applications = Files.list(Files.createDirectories(folder.resolve(worker)))) {
            for (Path application : applications.toList()) {
                if ((read(application + "/0/stderr") + read(application + "/1/stderr")).contains("Finished task")) {
                    return true;
                }
            }
        }
        return false;
    }

    private Process worker(String name, String master) throws IOException {
        Process worker = spark(
                name,
                "deploy.worker.Worker",
                "--host",
                "127.0.0.1",
                "--cores",
                1,
                "--memory",
                "1g",
                "--webui-port",
                0,
                "--work-dir",
                folder.resolve(name),
                master);
        await().atMost(PATIENCE).until(() -> read(name + ".log").contains("Successfully registered"));
        return worker;
    }

    private Process spark(String name, String mainClass, Object... arguments) throws IOException {
        return start(
                name,
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                SPARK_HOME + "/jars/*",
                "org.apache.spark." + mainClass,
                List.of(arguments));
    }

    private Process start(String name, Object... words) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(flat(List.of(words)).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "SPARK_LOCAL_HOSTNAME",
                        "127.0.0.1",
                        "SPARK_HOME",
                        SPARK_HOME.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_DIRS",
                        folder.toString()));
        processes.add(builder.start());
        return processes.get(processes.size() - 1);
    }

    private static Stream<String> flat(Object words) {
        return words instanceof List<?> list ? list.stream().flatMap(ClusterIT::flat) : Stream.of(words.toString());
    }

    private void finish(String name, Process process) throws IOException {
        await().atMost(PATIENCE).until(() -> !process.isAlive());
        assertThat(process.exitValue()).as(read(name + ".log")).isZero();
    }

    private static void kill(Process process) {
        List<ProcessHandle> executors = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        executors.forEach(ProcessHandle::destroyForcibly);
    }

    private String read(String file) throws IOException {
        return Files.exists(folder.resolve(file)) ? Files.readString(folder.resolve(file)) : "";
    }
}
