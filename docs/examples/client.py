#!/usr/bin/env python3
"""The smallest flight software that can fly hiprig's spacecraft: it holds the spin rates with the gyros alone.

    ./hiprig devices three-gyro-apogee --duration 30m --link udp:127.0.0.1:5600 &
    python3 docs/examples/client.py 127.0.0.1 5600 1688
"""
import math
import socket
import struct
import sys
import zlib

SYNC = bytes.fromhex("1ACFFC1D")
POLL, FIRE, GYROS, ECHO = 0x1905, 0x1906, 0x0901, 0x0904
CYCLE_S = 16 / 15
WANTED_ARCSEC_S = (0, 0, 168.75)
ARCSEC_S_PER_RTC = 0.12


class Link:
    def __init__(self, host, port):
        self.socket = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        self.socket.connect((host, port))
        self.socket.settimeout(0.05)
        self.counts = {POLL: 0, FIRE: 0}

    def send(self, kind, cycle, payload):
        packet = struct.pack(">HHHI", kind, 0xC000 | self.counts[kind], len(payload) + 7, cycle) + payload
        self.counts[kind] = (self.counts[kind] + 1) % 16384
        self.socket.send(SYNC + packet + struct.pack(">I", zlib.crc32(packet)))

    def ask(self, kind, cycle, payload, answer, tries):
        """Asks until an answer for this cycle or a later one comes. Returns its cycle and payload, or None."""
        for _ in range(tries):
            try:
                self.send(kind, cycle, payload)
                while True:
                    frame = self.socket.recv(4096)
                    if frame[:4] == SYNC and frame[-4:] == struct.pack(">I", zlib.crc32(frame[4:-4])):
                        got, _, _, got_cycle = struct.unpack(">HHHI", frame[4:14])
                        if got == answer and got_cycle >= cycle:
                            return got_cycle, frame[14:-4]
            except socket.timeout:
                pass
            except ConnectionRefusedError:
                self.socket.settimeout(0.5)
        return None


def body_angles(payload):
    _valid, g1, g2, g3, _g4, g5 = struct.unpack(">B5q", payload)
    return g1 / 1e6, (g2 - g3) / math.sqrt(3) / 1e6, g5 / 1e6


def fly(link, cycles):
    cycle, before, rates = 0, None, None
    while cycle < cycles:
        answer = link.ask(POLL, cycle, b"", GYROS, tries=200)
        if answer is None:
            sys.exit("hiprig devices does not answer")
        cycle, angles = answer[0], body_angles(answer[1])
        on_times = [0, 0, 0]
        if before:
            rates = [(now - then) / ((cycle - before[0]) * CYCLE_S) for now, then in zip(angles, before[1])]
            needed = [round((wanted - rate) / ARCSEC_S_PER_RTC) for wanted, rate in zip(WANTED_ARCSEC_S, rates)]
            on_times = [max(-40, min(40, rtc)) if abs(rtc) >= 4 else 0 for rtc in needed]
        link.ask(FIRE, cycle, struct.pack(">3b", *on_times), ECHO, tries=10)
        # A cycle with a firing mixes two rates, so the next difference starts after it.
        before = None if any(on_times) else (cycle, angles)
        cycle += 1
    print("last rates, arcsec/s: %.2f %.2f %.2f" % tuple(rates))


if __name__ == "__main__":
    fly(Link(sys.argv[1], int(sys.argv[2])), int(sys.argv[3]))
