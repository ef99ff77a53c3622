package org.hiprig.cluster.internal;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.SparkFiles;
import org.hiprig.scenario.internal.PortableScenario;
import org.hiprig.scenario.internal.Scenario;
import org.jspecify.annotations.Nullable;

/** The scenarios on their way to the executors. Each executor unpacks them once, where Spark will clear up. */
final class ScenarioBroadcast implements Serializable {
    private static final long serialVersionUID = 1;

    private final PortableScenario[] portables;
    private transient @Nullable List<Scenario> opened;

    ScenarioBroadcast(List<Scenario> scenarios) {
        portables = scenarios.stream().map(PortableScenario::new).toArray(PortableScenario[]::new);
    }

    synchronized List<Scenario> scenarios() {
        if (opened == null) {
            opened = Arrays.stream(portables).map(ScenarioBroadcast::open).toList();
        }
        return opened;
    }

    private static Scenario open(PortableScenario portable) {
        try {
            return portable.open(Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "scenario"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
