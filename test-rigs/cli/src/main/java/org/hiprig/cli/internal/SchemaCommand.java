package org.hiprig.cli.internal;

import org.hiprig.output.internal.text.Json;
import org.hiprig.scenario.internal.ScenarioSchema;
import picocli.CommandLine.Command;

/** {@code hiprig schema}. */
@Command(name = "schema", description = "Prints the JSON Schema of scenarios, for an editor.")
final class SchemaCommand extends Subcommand {
    @Override
    public Integer call() {
        out().append(Json.text(ScenarioSchema.document())).flush();
        return 0;
    }
}
