package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.PseudoTerminal;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("campaign")
class InstallationIT {
    @TempDir
    Path folder;

    private String shell(String script) throws IOException {
        try (Jar shell = Jar.program(folder, Hiprig.program("bash"), "-ec", script)) {
            assertThat(shell.exit()).as(shell.output()).isZero();
            return shell.output();
        }
    }

    @Test
    void theArchiveRunsFromAnyPathInAnyLocaleAndCompletes() throws IOException {
        Hiprig.program("unzip");
        Hiprig.ok("run", "parallel-test", "--duration", "30m", "--set", "checks=[]", "--out", folder.resolve("here"));
        String output = shell("""
                place=$(printf 'caf\\303\\251 noir'); mkdir "$place"; unzip -q '%s'/hiprig-[0-9]*.zip -d "$place"; ln -s "$PWD/$place"/hiprig-*/bin/hiprig linked
                export XDG_CACHE_HOME="$PWD/$place/cache" LC_ALL=C TZ=Asia/Kathmandu HIPRIG_JAVA_OPTS='-Duser.language=tr -Duser.country=TR'
                ./linked scenarios parallel-test > "$place/mine.yaml"
                ./linked run "$place/mine.yaml" --duration 30m --set 'checks=[]' --out "$place/there"
                cp "$place"/there/*.csv .; ls -R "$place"; ./linked --version
                for file in "$place"/cache/hiprig/*.jsa; do head -c 3000000 "$file" > cut; mv -f cut "$file"; done
                HIPRIG_JAVA_OPTS=-Xlog:class+load ./linked run --help | grep -F '(top)' | tail -1
                source "$place"/hiprig-*/completion/hiprig.bash; rm -r "$place"
                set +e; COMP_WORDS=(hiprig run occultation-s); COMP_CWORD=2; COMP_LINE='hiprig run occultation-s'; _complete_hiprig 2>/dev/null; echo "offers ${COMPREPLY[*]}"
                """.formatted(Jar.FILE.getParent()));

        assertThat(output)
                .contains("hiprig.cmd", "NOTICES.md", "LICENSE", "scenario.schema.json", "offers occultation-season");
        // A Java that shares no classes of its own can make no archive.
        if (System.getProperty("java.vm.info").contains("sharing")) {
            assertThat(output).contains("source: shared objects file (top)");
        }
        assertThat(output)
                .containsPattern(Files.isDirectory(Hiprig.ROOT.resolve(".git")) ? "commit \\p{XDigit}{12}" : "commit ");
        assertThat(folder.resolve("telemetry.csv")).hasSameBinaryContentAs(folder.resolve("here/telemetry.csv"));
        assertThat(folder.resolve("events.csv")).hasSameBinaryContentAs(folder.resolve("here/events.csv"));
    }

    @Test
    void java25GivesTheSameBitsAndNoWarning() throws IOException {
        assumeTrue(PseudoTerminal.isAvailable(), "needs pseudo-terminals");
        Path homes = Path.of("/usr/lib/jvm");
        Optional<Path> java25;
        try (Stream<Path> installed = Files.isDirectory(homes) ? Files.list(homes) : Stream.empty()) {
            java25 = installed
                    .filter(home -> home.toString().contains("25"))
                    .map(home -> home.resolve("bin/java"))
                    .filter(Files::isExecutable)
                    .findFirst();
        }
        Assumptions.assumeTrue(java25.isPresent(), "needs a Java 25 under " + homes);
        String run =
                "run two-gyro-apogee --duration 5m --set checks=[] --set devices.gyros.link=udp --set devices.thrusters.link=serial --out ";
        Hiprig.ok((Object[]) (run + folder.resolve("17")).split(" ", -1));

        assertThat(shell("'%s' -jar '%s' %s 25 --console --pace fast".formatted(java25.get(), Jar.FILE, run)))
                .doesNotContainIgnoringCase("warning");
        assertThat(Hiprig.summary(folder.resolve("25")).get("outputs_sha256"))
                .isEqualTo(Hiprig.summary(folder.resolve("17")).get("outputs_sha256"));
    }
}
