package org.hiprig.hosts.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.hiprig.vehicle.internal.software.Processor;
import org.hiprig.vehicle.internal.software.SoftwareFailure;

/** Runs a program, with frames on its standard input and output. What it writes to standard error goes to the terminal. */
final class ProgramProcessor implements Processor {
    private static final double START_S = 20;
    private static final byte[] END = {};

    /** The line in which the sanitisers of gcc and clang say what they found, and where. */
    private static final Pattern SANITISER_FINDING =
            Pattern.compile("(?m)^(?:SUMMARY: \\w+Sanitizer: .*|.*: runtime error: .*)$");

    private static final int KEPT_ERROR_CHARS = 1 << 14;

    /** The end of what it has written to standard error, once it has closed that. */
    private final CompletableFuture<String> lastErrors = new CompletableFuture<>();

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
            process = new ProcessBuilder(command).start();
        } catch (IOException e) {
            throw new MissingToolException(
                    command.get(0),
                    "it cannot be started (" + e.getMessage() + ")",
                    "Check that it is a program for this machine");
        }
        Runtime.getRuntime().addShutdownHook(reaper);
        Programs.daemon("program-write", this::write);
        Programs.daemon("program-read", this::read);
        Programs.daemon("program-errors", this::passErrorsOn);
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

    private void passErrorsOn() {
        StringBuilder kept = new StringBuilder();
        byte[] buffer = new byte[1 << 12];
        try (InputStream pipe = process.getErrorStream()) {
            for (int count = pipe.read(buffer); count >= 0; count = pipe.read(buffer)) {
                System.err.write(buffer, 0, count);
                kept.append(new String(buffer, 0, count, StandardCharsets.UTF_8));
                kept.delete(0, Math.max(0, kept.length() - KEPT_ERROR_CHARS));
            }
            lastErrors.complete(kept.toString());
        } catch (IOException gone) {
            lastErrors.complete(kept.toString());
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
                + (code > 128 && code < 160 ? ", as after signal " + (code - 128) : "")
                + SANITISER_FINDING
                        .matcher(lastErrors
                                .completeOnTimeout("", 1, TimeUnit.SECONDS)
                                .join())
                        .results()
                        .findFirst()
                        .map(line -> ": " + line.group().replaceFirst("^SUMMARY: ", ""))
                        .orElse("");
    }

    @Override
    public void close() {
        outgoing.add(ContractFrames.frame(Contract.FRAME_END, nextCycle, END, 0));
        outgoing.add(END);
        Programs.end(process);
        // What it wrote last must reach the terminal before this process ends.
        lastErrors.completeOnTimeout("", 1, TimeUnit.SECONDS).join();
        closed = true;
        try {
            Runtime.getRuntime().removeShutdownHook(reaper);
        } catch (IllegalStateException shuttingDown) {
            process.destroy();
        }
        incoming.clear();
    }
}
