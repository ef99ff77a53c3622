package org.hiprig.input.internal;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.BiPredicate;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Opens a user's text file, whether gzipped, zipped, a workbook or plain, in UTF-8, UTF-16 or the Western Windows code page. */
public final class TextFile {
    private static final int SNIFFED_BYTES = 64 * 1024;
    private static final int MAX_WHOLE_CHARS = 3_000_000;

    private TextFile() {}

    /** All of a small file, with line feeds for line ends. */
    public static String read(Path file) {
        return read(file, MAX_WHOLE_CHARS);
    }

    /** The same for a file of up to so many characters. */
    public static String read(Path file, int maxChars) {
        try (Reader reader = open(file)) {
            return whole(reader, Place.of(file), maxChars);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** The same for the bytes of a small file. */
    public static String decode(byte[] bytes, String name) {
        try (Reader reader = open(new ByteArrayInputStream(bytes), name)) {
            return whole(reader, Place.of(name), MAX_WHOLE_CHARS);
        } catch (IOException e) {
            throw Place.of(name).error("cannot be read (" + e.getMessage() + ")", "Check that the file is whole");
        }
    }

    private static String whole(Reader reader, Place place, int maxChars) throws IOException {
        StringBuilder text = new StringBuilder();
        char[] chunk = new char[8192];
        for (int count = reader.read(chunk); count >= 0; count = reader.read(chunk)) {
            if (text.append(chunk, 0, count).length() > maxChars) {
                throw place.error("the file has over " + maxChars + " characters", "Check that it is the right file");
            }
        }
        return text.toString().replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Hands over each line with its number from 1, for as long as {@code reader} answers true. */
    public static void lines(Path file, BiPredicate<String, Place> reader) {
        try (BufferedReader in = open(file)) {
            String line = in.readLine();
            for (int number = 1; line != null && reader.test(line, new Place(file.toString(), number)); number++) {
                line = in.readLine();
            }
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** A text that is packed in the jar beside a class, or null if there is none of that name. */
    public static @Nullable String resource(Class<?> beside, String name) {
        try (InputStream in = beside.getResourceAsStream(name)) {
            return in == null ? null : new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static BufferedReader open(Path file) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file));
        byte[] head;
        try {
            head = peek(in);
        } catch (IOException e) {
            in.close();
            throw e;
        }
        if (startsWith(head, 'P', 'K') && head.length > 3 && head[2] < ' ') {
            in.close();
            return open(Archive.open(file), file.toString());
        }
        if (startsWith(head, 0xD0, 0xCF) && head.length > 3 && head[2] == 0x11) {
            in.close();
            throw Place.of(file).error("this is an old Excel workbook", "Save it as .xlsx or CSV");
        }
        return open(in, file.toString());
    }

    private static BufferedReader open(InputStream bytes, String source) throws IOException {
        InputStream in = new BufferedInputStream(bytes);
        try {
            if (startsWith(peek(in), 0x1F, 0x8B)) {
                in = new BufferedInputStream(new GZIPInputStream(in));
            }
            BufferedReader reader = new Lines(new BoundedReader(new InputStreamReader(in, charset(peek(in))), source));
            reader.mark(1);
            if (reader.read() != '\uFEFF') {
                reader.reset();
            }
            return reader;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private static final class Lines extends BufferedReader {
        private final BoundedReader characters;

        Lines(BoundedReader characters) {
            super(characters);
            this.characters = characters;
        }
    }

    /** Of a file that has been read to its end. A text in hand is taken to be whole. */
    static boolean endedWithALine(BufferedReader reader) {
        return !(reader instanceof Lines lines) || lines.characters.isAtLineStart();
    }

    /** The error to give for a file that could not be read. */
    public static InputException unreadable(Path file, IOException e) {
        Place place = Place.of(file);
        if (e instanceof NoSuchFileException) {
            return place.error("no such file", "Check the path");
        }
        if (e instanceof AccessDeniedException) {
            return place.error("permission denied", "Make the file readable");
        }
        return Files.isDirectory(file)
                ? place.error("this is a folder", "Name a file")
                : place.error("cannot be read (" + e.getMessage() + ")", "Check that the file is whole");
    }

    private static byte[] peek(InputStream in) throws IOException {
        in.mark(SNIFFED_BYTES);
        byte[] head = in.readNBytes(SNIFFED_BYTES);
        in.reset();
        return head;
    }

    private static Charset charset(byte[] head) {
        if (startsWith(head, 0xFF, 0xFE) || (head.length > 1 && head[0] != 0 && head[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(head, 0xFE, 0xFF) || (head.length > 1 && head[0] == 0 && head[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        boolean utf8 = !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), head.length < SNIFFED_BYTES)
                .isError();
        return utf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
    }

    private static boolean startsWith(byte[] head, int first, int second) {
        return head.length > 1 && head[0] == (byte) first && head[1] == (byte) second;
    }
}
