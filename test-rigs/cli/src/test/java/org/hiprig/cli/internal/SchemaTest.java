package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.scenario.internal.ScenarioText;
import org.hiprig.scenario.internal.ShippedScenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaTest {
    private final String text = Hiprig.ok("schema").out();
    private final Schema schema =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(text);

    @Test
    void theShippedFileIsCurrent() throws IOException {
        Path file = Hiprig.ROOT.resolve("docs/scenario.schema.json");
        if (Boolean.getBoolean("hiprig.rewriteDocs")) {
            Files.writeString(file, text);
        }

        assertThat(file).as("rewrite it with mvn verify -Dhiprig.rewriteDocs").hasContent(text);
    }

    @Test
    void everyShippedScenarioFitsItAsWrittenAndWithEveryKey() {
        for (String name : ShippedScenarios.NAMES) {
            assertThat(schema.validate(Hiprig.ok("scenarios", name).out(), InputFormat.YAML))
                    .as(name)
                    .isEmpty();
            assertThat(schema.validate(
                            ScenarioText.of(ScenarioBuilder.load(name).build()), InputFormat.YAML))
                    .as(name)
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "orbit: {perige_km: 500}",
                "orbit: {inclination_deg: 200}",
                "onboard: {estimator: one-gyro}",
                "timeline: [{at: 1h, fault: gyro-fail, unit: 6}]",
                "vehicle: {units: {imu: {kind: gyro, noise_nt: 1}}}",
                "vehicle: {targets: [{axis: z, toward: home}]}",
                "checks: [{metric: luck, min: 1}]"
            })
    void aMistakeDoesNot(String yaml) {
        assertThat(schema.validate(yaml, InputFormat.YAML)).isNotEmpty();
    }
}
