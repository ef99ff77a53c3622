package org.hiprig.validation.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hiprig.output.internal.text.Sha256;
import org.hiprig.scenario.internal.PortableScenario;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.validation.internal.suite.Suite;

/** A suite whose cases read copies of the catalogues, captures, tables and patches that they name. */
final class SuiteCopy {
    private final Path scratch;
    private final StringBuilder digests = new StringBuilder();
    private final Suite suite;

    SuiteCopy(Suite original, Path scratch) {
        this.scratch = scratch;
        digests.append(original.sha256());
        suite = original.map(ofCase -> ofCase.with(this::copied));
    }

    private Scenario copied(Scenario scenario) {
        PortableScenario portable = new PortableScenario(scenario);
        if (!portable.namesFiles()) {
            return scenario;
        }
        digests.append(portable.sha256());
        try {
            return portable.open(Files.createTempDirectory(scratch, "case"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Suite suite() {
        return suite;
    }

    /** A digest of the suite and of those files. */
    String sha256() {
        return Sha256.of(digests.toString());
    }
}
