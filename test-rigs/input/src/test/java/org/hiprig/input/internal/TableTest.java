package org.hiprig.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TableTest {
    private static final String CLEAN = "name,x\ncaf\u00e9,1.5\nb,-2e-3\n";

    @TempDir
    Path folder;

    static Stream<byte[]> savedAs() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(CLEAN.getBytes(StandardCharsets.UTF_8));
        }
        Stream<String> texts = Stream.of(
                CLEAN,
                "\uFEFF" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', ';').replace('.', ','),
                "My table\n\n# a comment\n" + CLEAN + ",\n\n",
                " X ,extra,\"Name\"\n 1.5 ,1,caf\u00e9\n\n-0.002,2,\"b\"");
        return Stream.concat(
                texts.map(text -> text.getBytes(StandardCharsets.UTF_8)),
                Stream.of(
                        CLEAN.getBytes(StandardCharsets.UTF_16),
                        CLEAN.getBytes(StandardCharsets.UTF_16LE),
                        CLEAN.getBytes(Charset.forName("windows-1252")),
                        zipped.toByteArray()));
    }

    @ParameterizedTest
    @MethodSource("savedAs")
    void readsTheSameHoweverItWasSaved(byte[] bytes) throws IOException {
        assertThat(read(bytes)).containsExactly("caf\u00e9=1.5", "b=-0.002");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "title/name,x/a,1//b,NaN | t.csv:5: x is 'NaN'",
                "name,x/a,1,5 | t.csv:2: the row has 3 cells",
                "name,x/a,\"1,234\" | t.csv:2: x is '1,234'",
                "x,name/#REF!,a | t.csv:2: x is '#REF!'",
                "name;x/a;0.5/b;1,234 | t.csv:3: the table has both decimal points and commas",
                "name,y/a,1 | t.csv:1: the header lacks x",
                "name,x,x/a,1,2 | t.csv:1: two columns are named x"
            })
    void namesTheLineAndTheCause(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('/', '\n').getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private List<String> read(byte[] bytes) throws IOException {
        List<String> rows = new ArrayList<>();
        Table.read(
                Files.write(folder.resolve("t.csv"), bytes),
                List.of("name", "x"),
                row -> rows.add(row.text("name") + "=" + row.number("x")));
        return rows;
    }
}
