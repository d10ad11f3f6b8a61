package org.padiclinalg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchTest {
    private static String line(int k) {
        return "{\"name\":\"m" + k + "\",\"p\":7,\"precision\":9,\"matrix\":[[" + k + "]]}\n";
    }

    @Test
    void resultsComeInOrder() {
        String input = IntStream.range(0, 3000).mapToObj(BatchTest::line).collect(Collectors.joining());
        assertThat(Run.of(input, "det --threads 4").values("/determinant/value"))
                .isEqualTo(IntStream.range(0, 3000).mapToObj(Integer::toString).toList());
    }

    @Test
    void resultsDoNotDependOnTheThreads() {
        String input = Run.of("", "random -p 3 -N 8 -n 5 --count 200").clean();
        assertThat(Run.of(input, "eigen --threads 3").clean())
                .hasLineCount(200)
                .isEqualTo(Run.of(input, "eigen --threads 1").clean());
    }

    @Test
    void aFailureTakesItsLineAndTheRestGoOn() {
        Run run = Run.of(
                line(1) + line(0) + "{\"name\":\"bad\",\"p\":6,\"precision\":2,\"matrix\":[[1]]}\n" + line(7),
                "inverse");
        assertThat(run.values("/name")).containsExactly("m1", "m0", "bad", "m7");
        assertThat(run.values("/error")).hasSize(2);
        assertThat(run.values("/inverse/matrix/0/0")).containsExactly("1", "1/7");
        assertThat(run.err()).startsWith("padic: 2 of 4 inputs failed, first at line 2: the matrix is singular");
        assertThat(run.status()).isEqualTo(2);
        assertThat(Run.of(line(1) + line(0), "inverse").status()).isEqualTo(3);
    }

    /** The limit only ends a deadlock: each line is sent after the answer to the one before. */
    @Test
    @Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void noInputWaitsForTheNext() throws IOException {
        Pipe questions = Pipe.open();
        Pipe answers = Pipe.open();
        CompletableFuture<Integer> status = CompletableFuture.supplyAsync(() -> Main.run(
                new String[] {"det", "--batch"},
                Channels.newInputStream(questions.source()),
                Channels.newOutputStream(answers.sink()),
                OutputStream.nullOutputStream()));
        try (BufferedReader results = new BufferedReader(Channels.newReader(answers.source(), UTF_8));
                Writer inputs = Channels.newWriter(questions.sink(), UTF_8)) {
            for (int k = 1; k <= 50; k++) {
                inputs.append(line(k)).flush();
                assertThat(results.readLine()).contains("\"value\":\"" + k + "\"");
            }
        }
        assertThat(status.join()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"inverse,'{}',2", "inverse,'',0", "roots,'{}',2", "joint,' ',0"})
    void aBatchWithNoResultKeepsTheOldFile(String command, String line, int status, @TempDir Path directory)
            throws IOException {
        Path file = Files.writeString(directory.resolve("results.jsonl"), "last week's results");
        Run run = Run.of((line + "\n").repeat(2), command + " --batch -o", file);
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).hasLineCount(1).contains(file + " is left as it was");
        assertThat(file).hasContent("last week's results");
        assertThat(directory.toFile().list()).containsExactly("results.jsonl");
    }

    @Test
    void errorsAreWrittenToANewFileAndOneResultReplacesAnOldOne(@TempDir Path directory) {
        Path file = directory.resolve("results.jsonl");
        assertThat(Run.of(line(0) + line(0), "inverse -o", file).status()).isEqualTo(3);
        assertThat(file).content().hasLineCount(2).contains("singular");
        assertThat(Run.of(line(0) + line(1), "inverse -o", file).err()).doesNotContain("left as it was");
        assertThat(file).content().contains("\"inverse\"");
    }
}
