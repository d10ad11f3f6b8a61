package org.padiclinalg.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MutationTest {
    private static final int ROUNDS = 300;
    private static final byte[] MARKS = "0179 \t\n[](){},;|+-*/^.O%#\"\\=p".getBytes(StandardCharsets.US_ASCII);

    @ParameterizedTest
    @MethodSource("org.padiclinalg.text.Samples#files")
    void aDamagedSampleIsReadOrRefused(Path file) throws IOException {
        byte[] sample = Files.readAllBytes(file);
        Random random = new Random(file.getFileName().toString().hashCode());
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] data =
                    Arrays.copyOf(sample, random.nextInt(8) == 0 ? 1 + random.nextInt(sample.length) : sample.length);
            for (int edits = random.nextInt(3); edits >= 0; edits--) {
                data[random.nextInt(data.length)] =
                        random.nextInt(8) == 0 ? (byte) random.nextInt() : MARKS[random.nextInt(MARKS.length)];
            }
            read += ReaderFuzzer.matricesIn(data, Samples.FLAGS);
        }
        assertThat(read).as("both outcomes occur").isStrictlyBetween(0, ROUNDS);
    }
}
