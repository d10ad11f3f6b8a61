package org.padiclinalg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

class OutputTest {
    @TempDir
    Path directory;

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    @Test
    void aFileGetsWhatStandardOutputWould() throws IOException {
        Path file = directory.resolve("the result.txt");
        assertThat(Run.of("", "schur " + Run.FROBENIUS + " -o", file).clean()).isEmpty();
        assertThat(file).hasContent(Run.of("", "schur " + Run.FROBENIUS).clean());
        assertThat(files()).containsExactly("the result.txt");
    }

    @Test
    void aFailureLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(directory.resolve("old"), "precious");
        assertThat(Run.of("[[0]]", "inverse -p 7 -N 3 -o", file).status()).isEqualTo(3);
        assertThat(file).hasContent("precious");
        assertThat(files()).containsExactly("old");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aLinkAndItsPermissionsSurvive() throws IOException {
        Path file = Files.writeString(directory.resolve("file"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(directory.resolve("link"), Path.of("file"));
        Run.of("", "det " + Run.CLOSE + " -o", link).clean();
        assertThat(link).isSymbolicLink();
        assertThat(file).content().contains("26 + O(5^6)");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsAnError() {
        Run run = Run.of("", "det -o /dev/full " + Run.CLOSE);
        assertThat(run.err()).startsWith("padic: cannot write /dev/full: ").hasLineCount(1);
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void aClosedPipeIsQuiet() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
            assertThat(Main.run(
                            new String[] {"eigen", "examples/batch.jsonl"}, InputStream.nullInputStream(), out, err))
                    .isZero();
        }
        assertThat(err.toString(UTF_8)).isEmpty();
    }

    private List<String> labels(String input, String line) throws Exception {
        Path file = directory.resolve("plot.svg");
        Run.of(input, line + " --plot", file).clean();
        assertThat(file).content().doesNotContain("NaN", "Infinity");
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(k -> texts.item(k).getTextContent())
                .toList();
    }

    @Test
    void thePolygonsShowSlopesAndBounds() throws Exception {
        assertThat(labels("", "newton " + Run.FROBENIUS))
                .contains("1/2", "Hodge")
                .doesNotContain("a lower bound");
        assertThat(labels("[0, 1; 0, 0]", "newton -p 3 -N 5")).contains("\u2265 5/2", "a lower bound");
    }

    @Test
    void onlyTheQrMethodsPlotTheirRounds() throws Exception {
        String split = Run.of("", "random -p 101 -N 8 -n 5 --kind split").clean();
        assertThat(labels(split, "schur --method fast-qr")).contains("Valuations of T over Q_101", "round");
        assertThat(labels(split, "schur")).doesNotContain("round");
        assertThat(labels("[[0]]", "schur -p 3 -N 2")).contains("Valuations of T over Q_3");
    }
}
