package org.hiprig.hosts.internal;

import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Supervised;
import org.hiprig.vehicle.internal.software.Processor;
import org.hiprig.vehicle.internal.software.SoftwareFailure;

/** Runs a target binary on an emulated LEON3, through a mailbox in its RAM, and counts what it takes. */
final class Leon3Processor implements Processor {
    static final long RAM_START = 0x40000000L;
    static final int RAM_BYTES = 16 << 20;
    static final String MAILBOX = "hiprig_mailbox";
    static final String STACK_BOTTOM = "hiprig_stack_bottom";
    static final String STACK_TOP = "hiprig_stack_top";

    private static final int ASKED = 0;
    private static final int ANSWERED = 4;
    private static final int REQUEST_BYTES = 8;
    private static final int ANSWER_BYTES = 12;
    private static final int TICKS = 16;
    private static final int REQUEST = 20;
    private static final int ANSWER = REQUEST + Contract.MAX_REQUEST_BYTES;
    static final int MAILBOX_BYTES = ANSWER + Contract.MAX_ANSWER_BYTES;

    /** QEMU gives each instruction 128 ns, and the timer runs at 40 MHz. */
    private static final double TICKS_PER_INSTRUCTION = 5.12;

    private static final int PAINT = 0xA5A5A5A5;
    static final int GUARD_BYTES = 1024;
    private static final double START_S = 30;
    private static final long SPIN_NANOS = 200_000;
    private static final long NAP_NANOS = 50_000;

    private final ElfImage image;
    private final Qemu qemu;
    private final ByteBuffer mailbox;
    private final double timeoutS;
    private final int stackBottom;
    private int asked;
    private long counted;
    private double allInstructions;
    private long most;
    private long mostInCycle;
    private double mostAfterBoot = Double.NaN;

    Leon3Processor(ElfImage image, double timeoutS) {
        this.image = image;
        this.timeoutS = timeoutS;
        stackBottom = image.inRam(STACK_BOTTOM, GUARD_BYTES);
        qemu = new Qemu(image);
        mailbox = qemu.ram().slice(image.inRam(MAILBOX, MAILBOX_BYTES), MAILBOX_BYTES);
    }

    @Override
    public ByteBuffer exchange(long cycle, byte[] request, int length) throws SoftwareFailure {
        if (cycle == 0) {
            awaitReady(Math.max(START_S, timeoutS), "start up");
        }
        mailbox.put(REQUEST, request, 0, length).putInt(REQUEST_BYTES, length);
        VarHandle.fullFence();
        mailbox.putInt(ASKED, ++asked);
        awaitReady(timeoutS, "end its cycle");
        refuseOverflow();
        count(cycle, Math.round((double) Integer.toUnsignedLong(mailbox.getInt(TICKS)) / TICKS_PER_INSTRUCTION));
        byte[] answer = new byte[Contract.checked(mailbox.getInt(ANSWER_BYTES))];
        mailbox.get(ANSWER, answer);
        return ByteBuffer.wrap(answer);
    }

    private void awaitReady(double limitS, String what) throws SoftwareFailure {
        long startNanos = System.nanoTime();
        while (mailbox.getInt(ANSWERED) != asked + 1) {
            VarHandle.fullFence();
            long waited = System.nanoTime() - startNanos;
            if (waited < SPIN_NANOS) {
                Thread.onSpinWait();
            } else if (mailbox.getInt(ANSWERED) < asked) {
                throw new SoftwareFailure(
                        "its processor started again, as after a stack overflow or a call of a null pointer");
            } else if (!qemu.isAlive()) {
                refuseOverflow();
                throw new SoftwareFailure(qemu.lastWords());
            } else if ((double) waited / 1e9 > limitS) {
                refuseOverflow();
                throw new SoftwareFailure(
                        "it did not " + what + " in " + Words.plain(limitS) + " s, as in an endless loop");
            } else {
                LockSupport.parkNanos(NAP_NANOS);
            }
        }
        VarHandle.fullFence();
    }

    /** The paint at the far end of the stack must be whole. A frame need not write all its room, so some depth is looked at. */
    private void refuseOverflow() throws SoftwareFailure {
        for (int at = stackBottom; at < stackBottom + GUARD_BYTES && asked > 0; at += Integer.BYTES) {
            if (qemu.ram().getInt(at) != PAINT) {
                throw new SoftwareFailure("its stack overflowed");
            }
        }
    }

    private void count(long cycle, long instructions) {
        counted++;
        allInstructions += (double) instructions;
        mostInCycle = instructions > most ? cycle : mostInCycle;
        most = Math.max(most, instructions);
        if (cycle > 0 && !(mostAfterBoot >= (double) instructions)) {
            mostAfterBoot = (double) instructions;
        }
    }

    @Override
    public Optional<Supervised.Usage> usage() {
        int top = image.inRam(STACK_TOP, 0);
        int deepest = stackBottom;
        while (deepest < top && qemu.ram().getInt(deepest) == PAINT) {
            deepest += Integer.BYTES;
        }
        return counted == 0
                ? Optional.empty()
                : Optional.of(new Supervised.Usage(
                        allInstructions / (double) counted,
                        most,
                        mostInCycle,
                        mostAfterBoot,
                        top - deepest,
                        image.loadedBytes()));
    }

    @Override
    public void close() {
        qemu.close();
    }
}
