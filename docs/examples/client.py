#!/usr/bin/env python3
"""Small flight software in Python. With no arguments it runs the three-gyro filter and band control, and is scored:

    ./hiprig run three-gyro-apogee --software 'exec:python3 docs/examples/client.py'

With arguments it polls the devices itself, and only holds the spin rates:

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
REQUEST, ANSWER = 0x1910, 0x0910
CYCLE_S = 16 / 15
WANTED_ARCSEC_S = (0, 0, 168.75)
ARCSEC_S_PER_RTC = 0.12
ARCSEC = math.pi / 648000
SCAN = WANTED_ARCSEC_S[2]

# From 'hiprig software header'.
SET_STATE, SET_GAINS, SET_OSCILLATOR, LOAD_STARS = 0, 1, 8, 9
HOUSEKEEPING, EVENT, TRANSIT = 1, 2, 3
QUEUED, EXECUTED, REFUSED, NOT_IMPLEMENTED = 0, 1, 2, 29
THREE_GYRO, NARROW, USED, NO_PARTNER = 1, 1, 1, 2
NONE = math.nan


def frame_of(kind, count, cycle, payload):
    packet = struct.pack(">HHHI", kind, 0xC000 | count % 16384, len(payload) + 7, cycle) + payload
    return SYNC + packet + struct.pack(">I", zlib.crc32(packet))


def turned(x, y, arcsec):
    """A vector's parts in axes that have turned by an angle."""
    cos, sin = math.cos(arcsec * ARCSEC), math.sin(arcsec * ARCSEC)
    return x * cos + y * sin, y * cos - x * sin


class Software:
    """Angles are in arcsec. It always uses gyros 1, 2 and 5 and the narrow gate, and refuses what it has no code for."""

    def __init__(self):
        self.angles, self.drifts, self.rates = [0.0] * 3, [0.0] * 3, [0.0] * 3
        self.law_rate, self.gains, self.stars, self.waiting = (0.0, 0.0), [], [], []
        self.gyros, self.steps, self.quiet, self.mean_rates = None, 0, 0, [0.0] * 3

    def step(self, request):
        cycle, _valid, flags, transits, *gyros = struct.unpack_from(">IBBB5d", request)
        self.now_s, self.telemetry = cycle * CYCLE_S, b""
        self.propagate([angle / ARCSEC for angle in gyros])
        for age_s, vt, bt in struct.iter_unpack(">3d", request[47:47 + 24 * transits]):
            innovation = self.correct(age_s, vt) if self.quiet > 1 else NONE
            pairing = NO_PARTNER if math.isnan(innovation) else USED
            self.telemetry += struct.pack(">BdffBfBf", TRANSIT, self.now_s - age_s, vt, bt, pairing, innovation, 0, NONE)
        self.take_commands(request[47 + 24 * transits + 20 * (flags & 2) + 12 * (flags & 4):], cycle)
        on_times = self.control()
        self.steps += 1
        return struct.pack(">I3h", self.steps, *on_times) + self.telemetry + self.housekeeping(flags & 1)

    def propagate(self, gyros):
        if self.gyros:
            g1, g2, _, _, gz = (now - then for now, then in zip(gyros, self.gyros))
            gx, gy = g1, (2 * g2 + g1) / math.sqrt(3)
            (phi, theta, psi), (wx, wy), scan = self.angles, self.law_rate, SCAN * CYCLE_S
            steps = (gx - wx * CYCLE_S + (scan * theta - gy * psi) * ARCSEC,
                     gy - wy * CYCLE_S - (scan * phi - gx * psi) * ARCSEC,
                     gz - scan - gx * theta * ARCSEC)
            self.rates = [step / CYCLE_S - drift for step, drift in zip(steps, self.drifts)]
            self.angles = [angle + rate * CYCLE_S for angle, rate in zip(self.angles, self.rates)]
            self.law_rate = turned(wx, wy, 168.56 * CYCLE_S)
        self.gyros = gyros

    def correct(self, age_s, vt):
        """Corrects the filter if exactly one star fits a transit, and returns the innovation."""
        time_s = self.now_s - age_s
        phi, theta, psi = (angle - age_s * rate for angle, rate in zip(self.angles, self.rates))
        self.stars = [star for star in self.stars if star[0] > time_s - 30]
        fits = []
        for star_s, field, zeta, magnitude in self.stars:
            if star_s < time_s + 30 and abs(magnitude - vt) < 0.5:
                azimuth, since_s = (29 if field == 0 else -29) * 3600, time_s - star_s
                zeta = (zeta + since_s * turned(*self.law_rate, azimuth)[1]) * ARCSEC
                x, y = turned(math.cos(zeta), 0, SCAN * since_s - azimuth)
                y, z = turned(y, math.sin(zeta), phi)
                z, x = turned(z, x, theta)
                ahead, height = math.atan2(y, x) / ARCSEC - azimuth - psi, math.asin(z) / ARCSEC
                slits = ((0, ahead), (1 if height > 0 else 2, ahead - 1320 + abs(height)))
                fits += [((field * 3 + slit) * 2 + (vt > 7.5), miss) for slit, miss in slits if abs(miss) < 10 and abs(height) < 1200]
        if len(fits) != 1:
            return NONE
        row, innovation = fits[0]
        self.angles = [angle + innovation * gain for angle, gain in zip(self.angles, self.gains[row][:3])]
        self.drifts = [drift + innovation * gain for drift, gain in zip(self.drifts, self.gains[row][3:6])]
        return innovation

    def take_commands(self, packets, cycle):
        while packets:
            length, _, count, _, due, opcode = struct.unpack_from(">HHHHIB", packets)
            self.waiting.append((due, count % 16384, opcode, packets[13:length]))
            packets = packets[2 + length:]
            if due > cycle:
                self.telemetry += struct.pack(">BBdBB", EVENT, QUEUED, count % 16384, opcode, 0)
        for due, count, opcode, arguments in self.waiting:
            if due <= cycle:
                refusal = 0 if self.execute(opcode, arguments) else NOT_IMPLEMENTED
                self.telemetry += struct.pack(">BBdBB", EVENT, REFUSED if refusal else EXECUTED, count, opcode, refusal)
        self.waiting = [command for command in self.waiting if command[0] > cycle]

    def execute(self, opcode, arguments):
        if opcode == SET_STATE and arguments[0] == THREE_GYRO:
            state = struct.unpack(">x6d", arguments)
            self.angles, self.drifts = state[:3], state[3:]
        elif opcode == SET_GAINS and arguments[:2] == bytes([THREE_GYRO, NARROW]):
            self.gains = list(struct.iter_unpack(">7d", arguments[3:]))
        elif opcode == SET_OSCILLATOR:
            phase_deg, *precession = struct.unpack(">3d", arguments)
            self.law_rate = turned(*precession, phase_deg * 3600)
        elif opcode == LOAD_STARS:
            self.stars += struct.iter_unpack(">dBff", arguments[1:])
        else:
            return False
        return True

    def control(self):
        """When one axis nears the edge of the 10 arcmin band, it sends all three back to the centre in ten minutes."""
        self.quiet += 1
        self.mean_rates = [mean + (rate - mean) / min(max(1, self.quiet - 1), 4) for mean, rate in zip(self.mean_rates, self.rates)]
        if self.quiet < 6 or not any(abs(angle) > 540 and angle * rate > 0 for angle, rate in zip(self.angles, self.mean_rates)):
            return 0, 0, 0
        self.quiet = 0
        needed = [round((-angle / 600 - rate) / ARCSEC_S_PER_RTC) for angle, rate in zip(self.angles, self.mean_rates)]
        return [max(-40, min(40, rtc)) if abs(rtc) >= 4 else 0 for rtc in needed]

    def housekeeping(self, observing):
        return (struct.pack(">5B13f", HOUSEKEEPING, THREE_GYRO, 0, NARROW, 1, *self.angles, *self.drifts, *[NONE] * 7)
                + struct.pack(">17x5fBHd", *[NONE] * 5, observing, len(self.stars), NONE)
                + struct.pack(">4f2x16f", *[NONE] * 20))


def serve(requests, answers):
    software = Software()
    while len(head := requests.read(14)) == 14:
        kind, _, length, cycle = struct.unpack(">4xHHHI", head)
        payload = requests.read(length - 3)[:-4]
        if kind != REQUEST:
            return
        answers.write(frame_of(ANSWER, cycle, cycle, software.step(payload)))
        answers.flush()


class Link:
    def __init__(self, host, port):
        self.socket = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        self.socket.connect((host, port))
        self.socket.settimeout(0.05)
        self.counts = {POLL: 0, FIRE: 0}

    def send(self, kind, cycle, payload):
        self.socket.send(frame_of(kind, self.counts[kind], cycle, payload))
        self.counts[kind] += 1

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


def hold_rates(link, cycles):
    """Flies the spacecraft of 'hiprig devices' with the gyros alone."""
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
    if len(sys.argv) > 1:
        hold_rates(Link(sys.argv[1], int(sys.argv[2])), int(sys.argv[3]))
    else:
        serve(sys.stdin.buffer, sys.stdout.buffer)
