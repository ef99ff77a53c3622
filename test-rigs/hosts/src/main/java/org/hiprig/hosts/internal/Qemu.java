package org.hiprig.hosts.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hiprig.bridge.internal.LinkException;

/** An emulated LEON3 with no network, whose RAM this process shares. It ends when it is closed, or when this process ends in any way. */
final class Qemu implements AutoCloseable {
    private static final String PROGRAM = "qemu-system-sparc";

    /**
     * The shell keeps hold of a pipe from this process, which closes even if the JVM is killed. It then ends QEMU and clears the
     * folder. No core is dumped when a trap halts the processor.
     */
    private static final String LIFELINE = """
            ulimit -c 0; exec 3<&0; folder=$1; shift
            "$@" </dev/null & qemu=$!
            (read -r line <&3; kill -9 $qemu; rm -rf "$folder") >/dev/null 2>&1 &
            wait $qemu
            """;

    private static final Pattern TRAP = Pattern.compile("(?s)Trap 0x(\\p{XDigit}+).*?pc: (\\p{XDigit}{8})");
    private static final Map<Integer, String> TRAPS = Map.of(
            0x01, "a jump to where there is no memory",
            0x02, "an illegal instruction",
            0x05, "a register window's overflow; build with -mflat",
            0x07, "a misaligned access, as by a wild pointer",
            0x08, "a floating-point exception",
            0x09, "an access where there is no memory, as by a wild pointer",
            0x21, "a jump to where there is no memory",
            0x29, "an access where there is no memory, as by a wild pointer",
            0x2A, "a division by zero",
            0x82, "a division by zero");

    private final ElfImage image;

    /** The lifeline clears the folder as soon as QEMU ends, and only a file that is open can still be read then. */
    private final InputStream log;

    private final Process process;
    private final MappedByteBuffer ram;

    Qemu(ElfImage image) {
        this.image = image;
        Path program = Programs.onPath(PROGRAM)
                .orElseThrow(() -> new MissingToolException(
                        PROGRAM,
                        "it is not on the PATH, and a .elf file needs it",
                        "Install the package qemu-system-sparc"));
        try {
            Path folder = Files.createTempDirectory("hiprig-leon3");
            log = Files.newInputStream(Files.createFile(folder.resolve("log")));
            Files.write(folder.resolve("flight.elf"), image.bytes());
            try (FileChannel file = FileChannel.open(
                    folder.resolve("ram"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE)) {
                ram = file.map(FileChannel.MapMode.READ_WRITE, 0, Leon3Processor.RAM_BYTES);
            }
            String size = (Leon3Processor.RAM_BYTES >> 20) + "M";
            process = new ProcessBuilder(
                            "sh",
                            "-c",
                            LIFELINE,
                            "sh",
                            folder.toString(),
                            program.toString(),
                            "-M",
                            "leon3_generic,memory-backend=ram",
                            "-m",
                            size,
                            "-object",
                            "memory-backend-file,id=ram,size=" + size + ",mem-path=ram,share=on",
                            "-kernel",
                            "flight.elf",
                            "-icount",
                            "shift=7",
                            "-nic",
                            "none",
                            "-display",
                            "none",
                            "-monitor",
                            "none",
                            "-serial",
                            "null",
                            "-no-reboot")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("log").toFile())
                    .start();
        } catch (IOException e) {
            throw new LinkException(
                    PROGRAM,
                    "it cannot be started (" + e.getMessage() + ")",
                    "Check that 'sh' is on the PATH, and that the temporary folder has room");
        }
    }

    ByteBuffer ram() {
        return ram;
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Why it is no longer alive. */
    String lastWords() {
        String said;
        try {
            said = new String(log.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Matcher trap = TRAP.matcher(said);
        if (!trap.find()) {
            return "its emulator ended"
                    + said.lines().findFirst().map(line -> ": " + line).orElse("");
        }
        return "it trapped: " + TRAPS.getOrDefault(Integer.parseInt(trap.group(1), 16), "trap 0x" + trap.group(1))
                + ", at 0x" + trap.group(2)
                + image.functionAt(Long.parseLong(trap.group(2), 16))
                        .map(name -> " in " + name)
                        .orElse("");
    }

    @Override
    public void close() {
        try (log) {
            process.getOutputStream().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            Programs.end(process);
        }
    }
}
