package org.hiprig.hosts.internal.foreign;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Runs a program, with frames on its standard input and output. What it writes to standard error goes to the terminal. */
final class ProgramProcessor implements Processor {
    private static final double START_S = 20;
    private static final byte[] END = {};

    private final Process process;
    private final double timeoutS;
    private final ContractFrames frames = new ContractFrames();

    /** Both pipes have threads of their own, since a program that hangs blocks either for ever. */
    private final BlockingQueue<byte[]> outgoing = new LinkedBlockingQueue<>();

    private final BlockingQueue<byte[]> incoming = new ArrayBlockingQueue<>(64);
    private final Thread reaper = new Thread(this::endIfStuck);
    private volatile boolean closed;
    private long nextCycle;

    ProgramProcessor(List<String> command, double timeoutS) {
        this.timeoutS = timeoutS;
        try {
            process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
        } catch (IOException e) {
            throw new MissingToolException(
                    command.get(0),
                    "it cannot be started (" + e.getMessage() + ")",
                    "Check that it is a program for this machine");
        }
        Runtime.getRuntime().addShutdownHook(reaper);
        Programs.daemon("program-write", this::write);
        Programs.daemon("program-read", this::read);
    }

    /** Ctrl-C lets a run end its cycle. A program that never ends it must not hold the run, or outlive it. */
    private void endIfStuck() {
        Programs.end(process);
    }

    private void write() {
        try (OutputStream pipe = process.getOutputStream()) {
            for (byte[] frame = outgoing.take(); frame.length > 0; frame = outgoing.take()) {
                pipe.write(frame);
                pipe.flush();
            }
        } catch (IOException | InterruptedException gone) {
            outgoing.clear();
        }
    }

    private void read() {
        byte[] buffer = new byte[1 << 16];
        try (InputStream pipe = process.getInputStream()) {
            for (int count = pipe.read(buffer); count >= 0 && !closed; count = pipe.read(buffer)) {
                incoming.put(Arrays.copyOf(buffer, count));
            }
            incoming.offer(END);
        } catch (IOException | InterruptedException gone) {
            incoming.offer(END);
        }
    }

    @Override
    public ByteBuffer exchange(long cycle, byte[] request, int length) throws SoftwareFailure {
        double limitS = cycle == 0 ? Math.max(START_S, timeoutS) : timeoutS;
        long deadline = System.nanoTime() + (long) (limitS * 1e9);
        nextCycle = cycle + 1;
        frames.await(cycle);
        outgoing.add(ContractFrames.frame(Contract.FRAME_REQUEST, cycle, request, length));
        try {
            while (!frames.isAnswered()) {
                long left = deadline - System.nanoTime();
                byte[] bytes = left < 0 ? null : incoming.poll(left, TimeUnit.NANOSECONDS);
                if (bytes == null || bytes.length == 0) {
                    throw new SoftwareFailure(bytes == null ? frames.silence(limitS) : ending());
                }
                frames.take(bytes);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new SoftwareFailure("it was interrupted");
        }
        return frames.answer();
    }

    private String ending() throws InterruptedException {
        if (!process.waitFor(1, TimeUnit.SECONDS)) {
            return "it closed its standard output";
        }
        int code = process.exitValue();
        return "it ended with exit code " + code
                + (code > 128 && code < 160 ? ", as after signal " + (code - 128) : "");
    }

    @Override
    public void close() {
        outgoing.add(ContractFrames.frame(Contract.FRAME_END, nextCycle, END, 0));
        outgoing.add(END);
        Programs.end(process);
        closed = true;
        try {
            Runtime.getRuntime().removeShutdownHook(reaper);
        } catch (IllegalStateException shuttingDown) {
            process.destroy();
        }
        incoming.clear();
    }
}
