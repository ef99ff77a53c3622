package org.hiprig.cluster.internal;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.SparkFiles;
import org.hiprig.bench.internal.scenario.Parcel;
import org.hiprig.bench.internal.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** The scenarios on their way to the executors. Each executor unpacks them once, where Spark will clear up. */
final class Cargo implements Serializable {
    private static final long serialVersionUID = 1;

    private final Parcel[] parcels;
    private transient @Nullable List<Scenario> opened;

    Cargo(List<Scenario> scenarios) {
        parcels = scenarios.stream().map(Parcel::new).toArray(Parcel[]::new);
    }

    synchronized List<Scenario> scenarios() {
        if (opened == null) {
            opened = Arrays.stream(parcels).map(Cargo::open).toList();
        }
        return opened;
    }

    private static Scenario open(Parcel parcel) {
        try {
            return parcel.open(Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "scenario"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
