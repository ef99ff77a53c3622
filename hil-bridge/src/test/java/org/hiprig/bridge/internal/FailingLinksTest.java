package org.hiprig.bridge.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.hiprig.input.internal.Place;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FailingLinksTest {
    private final Links links = new Links();
    private final List<String> heard = new ArrayList<>();
    private final Receiver receiver = new Receiver() {
        @Override
        public void received(byte[] bytes, long nanos) {
            heard.add(new String(bytes, StandardCharsets.US_ASCII));
        }

        @Override
        public void connection(boolean up) {
            heard.add(up ? "up" : "down");
        }

        @Override
        public void warning(String text) {
            heard.add(text);
        }

        @Override
        public void stranger() {
            heard.add("stranger");
        }
    };

    private PseudoTerminal terminal() {
        assumeTrue(PseudoTerminal.isAvailable(), "needs pseudo-terminals");
        return links.pseudoTerminal((bytes, nanos) -> {});
    }

    @AfterEach
    void close() {
        links.close();
    }

    private static LinkAddress address(String text) {
        return LinkAddress.parse(text, Place.of("test"));
    }

    private void expect(String... all) {
        links.inbox().workUntil(() -> heard.size() >= all.length, System.nanoTime() + 20_000_000_000L);
        assertThat(heard).containsExactly(all);
    }

    @Test
    void aPortThatIsUnpluggedOpensAgainUnderTheSameName(@TempDir Path folder) throws IOException {
        PseudoTerminal first = terminal();
        Path name = Files.createSymbolicLink(folder.resolve("gyro"), Path.of(first.port()));
        links.listen(address("serial:" + name), receiver);
        Files.delete(name);
        first.close();
        expect("down");
        PseudoTerminal second = terminal();
        Files.createSymbolicLink(name, Path.of(second.port()));
        expect("down", "up");
        second.send(new byte[] {'a'});
        expect("down", "up", "a");
    }

    @Test
    void aPortThatCannotBeHadSaysWhatToDo() {
        assertThatThrownBy(() -> links.listen(address("serial:/nowhere/null"), receiver))
                .isInstanceOf(LinkException.class)
                .hasMessageContaining("no such port");
        LinkAddress port = address(terminal().address());
        links.listen(port, receiver);
        assertThatThrownBy(() -> links.listen(port, receiver)).hasMessageContaining("busy");
        assertThat(SerialDevice.refused("serial:x", 13, false)).hasMessageContaining("dialout");
        LinkAddress socket = address(links.offer(address("udp"), receiver).address());
        assertThatThrownBy(() -> links.listen(socket, receiver))
                .isInstanceOf(LinkException.class)
                .hasMessageContaining("no other program");
    }

    @Test
    void datagramsFromAnyoneButThePeerAreDropped() throws IOException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (DatagramSocket peer = new DatagramSocket(0, loopback);
                DatagramSocket other = new DatagramSocket(0, loopback)) {
            Link link = links.listen(address("udp:127.0.0.1:0?peer=127.0.0.1:" + peer.getLocalPort()), receiver);
            InetSocketAddress target = ((LinkAddress.Udp) address(link.address())).address();
            other.send(new DatagramPacket(new byte[] {'x'}, 1, target));
            expect("stranger");
            peer.send(new DatagramPacket(new byte[] {'a'}, 1, target));
            expect("stranger", "a");
        }
    }

    @ParameterizedTest
    @CsvSource({"DROP,''", "UNPLUG,''", "DUPLICATE,aabbccdd", "REORDER,badc", "DELAY,abcd"})
    void eachFaultDoesWhatItsNameSays(LinkFault.Kind kind, String expected) {
        Impairments faults = new Impairments(links.inbox(), new Pace(100), 1);
        faults.set(new LinkFault(kind, 1), true);
        Link link = faults.impair(bytes -> receiver.received(bytes, 0));
        "abcd".chars().forEach(letter -> link.send(new byte[] {(byte) letter}));
        assertThat(heard).hasSize(kind == LinkFault.Kind.DELAY ? 0 : expected.length());
        expect(expected.chars().mapToObj(Character::toString).toArray(String[]::new));
    }

    @Test
    void deadlinesComeFromOneOriginAndAreNeverMetEarly() {
        Pacer pacer = new Pacer(new Pace(1000), links.inbox());
        pacer.startAt(0);
        assertThat(pacer.nanosAt(38_400) - pacer.nanosAt(0)).isEqualTo(38_400_000_000L);
        for (int cycle = 1; cycle < 20; cycle++) {
            assertThat(pacer.await(cycle, () -> false)).isNotNegative();
            assertThat(pacer.timeS(System.nanoTime())).isGreaterThanOrEqualTo(cycle);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTerminalThatGetsTheSameNumberIsLeftAlone(boolean byAnOldLink, @TempDir Path folder) throws IOException {
        PseudoTerminal first = terminal();
        links.listen(
                address("serial:"
                        + (byAnOldLink
                                ? Files.createSymbolicLink(folder.resolve("gyro"), Path.of(first.port()))
                                : first.port())),
                receiver);
        first.close();
        expect("down");
        await().until(() -> !Files.exists(Path.of(first.port())));
        PseudoTerminal other = Stream.generate(this::terminal)
                .limit(8)
                .filter(pseudoTerminal -> pseudoTerminal.port().equals(first.port()))
                .findFirst()
                .orElse(null);
        assumeTrue(other != null, "another process took the number");
        other.send("password".getBytes(StandardCharsets.US_ASCII));
        expect("down", "that number now belongs to another program's terminal, and is left alone");
    }

    @Test
    void anAdapterIsKnownByItsSerialNumber() {
        SerialDevice.Identity mine = new SerialDevice.Identity(false, "1027 24577 A1");
        assertThat(mine.objectionTo(new SerialDevice.Identity(false, "1027 24577 A1")))
                .isEmpty();
        assertThat(mine.objectionTo(new SerialDevice.Identity(false, "1027 24577 B2")))
                .isPresent();
    }

    @Test
    void bytesThatWaitedInAPortAreNotDelivered() {
        PseudoTerminal cable = terminal();
        cable.send("old".getBytes(StandardCharsets.US_ASCII));
        links.stream(address(cable.address() + "?baud=9600&parity=even&stop_bits=2"), receiver);
        cable.send("new".getBytes(StandardCharsets.US_ASCII));
        expect("new");
    }

    @ParameterizedTest
    @CsvSource({
        "5000, 10, 'dropped 5000 bytes that had waited for the link to open', 2",
        "5000, 0, x, 1",
        "300, 900, x, 2"
    })
    void aRushAheadOfASteadyStreamIsABacklog(int rush, int later, String first, int pieces) {
        Backlog backlog = new Backlog(receiver);
        CompletableFuture<Void> decided;
        synchronized (backlog) {
            long start = System.nanoTime();
            decided = backlog.watch();
            backlog.received("x".repeat(rush).getBytes(StandardCharsets.US_ASCII), start);
            if (later > 0) {
                backlog.received(new byte[later], System.nanoTime() + 150_000_000);
            }
        }
        decided.join();
        assertThat(heard).hasSize(pieces).first().asString().startsWith(first);
    }

    @Test
    void aTcpLinkComesBackAfterItsServerHasDroppedIt() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Link link = links.connect(address("tcp:127.0.0.1:" + server.getLocalPort()), receiver);
            server.accept().close();
            try (Socket again = server.accept()) {
                again.getOutputStream().write('a');
                expect("down", "up", "a");
                link.send(new byte[] {'b'});
                assertThat(again.getInputStream().read()).isEqualTo('b');
            }
        }
    }

    @Test
    void aSerialLinksOptionsAreReadOrRefused() {
        assertThat(address("serial:COM3?flow=rts-cts&parity=odd&baud=9600&stop_bits=2&data_bits=7"))
                .isEqualTo(new LinkAddress.Serial(
                        "COM3", 9600, new SerialFormat(7, SerialFormat.Parity.ODD, 2, SerialFormat.Flow.RTS_CTS)));
        assertThatThrownBy(() -> address("serial:COM3?partiy=odd")).hasMessageContaining("Did you mean 'parity'");
    }

    @Test
    void otherSystemsHaveTheirOwnCodesAndLimits() {
        assertThat(SerialDevice.refused("COM3", 5, true)).hasMessageContaining("busy");
        assertThat(SerialDevice.refused("COM3", 2, true)).hasMessageContaining("no such port");
        assertThat(SerialDevice.refused("COM3", 13, true)).hasMessageContaining("error 13");
        assertThat(List.of(
                        SerialDevice.baud(921_600, true, "Mac OS X"),
                        SerialDevice.baud(921_600, false, "Mac OS X"),
                        SerialDevice.baud(921_600, true, "Linux")))
                .containsExactly(230_400, 921_600, 921_600);
    }
}
