package org.padiclinalg.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SamplesTest {
    private static final String FILES = "org.padiclinalg.text.Samples#files";

    @ParameterizedTest
    @MethodSource(FILES)
    void readsWithoutWarnings(Path file) throws IOException {
        List<String> warnings = new ArrayList<>();
        assertThat(MatrixReader.read(file, Samples.FLAGS.withWarnings(warnings::add)))
                .isEqualTo(Samples.expected(file));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @MethodSource(FILES)
    void readsInEveryEncoding(Path file) throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            for (String mark : List.of("", "\ufeff")) {
                byte[] bytes = (mark + Files.readString(file)).getBytes(Charset.forName(charset));
                try (MatrixReader reader = MatrixReader.open(new ByteArrayInputStream(bytes), Samples.FLAGS)) {
                    assertThat(reader.isBatch()).isFalse();
                    assertThat(reader.next().orElseThrow().parse().matrix())
                            .as(charset)
                            .isEqualTo(Samples.expected(file));
                    assertThat(reader.next()).isEmpty();
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource(FILES)
    void readsAsEditorsSaveIt(Path file) throws IOException {
        String text = Files.readString(file);
        for (String variant : List.of(
                text.replace("\n", "\r\n"),
                text.replace('\n', '\r'),
                text.replace("\n", "  \n\n"),
                text.replace('-', '\u2212'),
                text.replace(' ', '\u00a0'),
                "```\n" + text + "```\n",
                text.replace("\n", "\033[0m\n\033[1;32m"),
                "\n\n" + text.strip())) {
            assertThat(MatrixReader.parse(variant, Samples.FLAGS)).as(variant).isEqualTo(Samples.expected(file));
        }
    }
}
