package org.hiprig.hosts.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.vehicle.internal.Turntables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HostsTest {
    @Test
    void aScenarioCannotStartAProgramThatTheCommandLineDidNotName() {
        assertThatThrownBy(() -> Hosts.USUAL.choose(Turntables.scenario("software=command-line")))
                .hasMessageContaining("no file may start one");
    }

    @Test
    void aStandInFliesOnlyWhereNoSoftwareIsNamed() {
        Hosts hosts = Hosts.withStandIn(
                new FlightSoftware.Factory(new FlightSoftware.Identity("stand-in", ""), () -> new FlightSoftware() {}));
        assertThat(hosts.choose(Turntables.scenario()).identity().name()).isEqualTo("stand-in");
        assertThat(hosts.choose(Turntables.scenario("software=built-in"))
                        .identity()
                        .name())
                .isEqualTo("the turntable's controller");
    }

    @Test
    void aModuleWithoutMemoryIsRefusedBeforeItFlies(@TempDir Path folder) throws IOException {
        Path empty = Files.write(folder.resolve("empty.wasm"), new byte[] {0, 'a', 's', 'm', 1, 0, 0, 0});
        assertThatThrownBy(() -> Hosts.USUAL.choose(Turntables.scenario("software=" + empty)))
                .hasMessageContainingAll("empty.wasm", "one memory");
    }
}
