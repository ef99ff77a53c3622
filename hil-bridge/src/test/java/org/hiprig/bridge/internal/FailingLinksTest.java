package org.hiprig.bridge.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hiprig.input.internal.Place;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        public void stranger() {
            heard.add("stranger");
        }
    };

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
        PseudoTerminal first = links.pseudoTerminal((bytes, nanos) -> {});
        Path name = Files.createSymbolicLink(folder.resolve("gyro"), Path.of(first.port()));
        links.listen(address("serial:" + name), receiver);
        Files.delete(name);
        first.close();
        expect("down");
        PseudoTerminal second = links.pseudoTerminal((bytes, nanos) -> {});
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
        LinkAddress port = address(links.pseudoTerminal(receiver).address());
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
}
