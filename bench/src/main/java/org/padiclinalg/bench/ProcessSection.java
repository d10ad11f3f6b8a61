package org.padiclinalg.bench;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Sample;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.text.Format;
import org.padiclinalg.text.MatrixWriter;

/** Whole runs of {@code ./padic}: start-up, reading, a cold JVM and printing included. */
final class ProcessSection {
    private static final int START_UPS = 9;
    private static final int BATCH = 100_000;
    private static final int COPIES = 10;

    private final Path input;
    private final Path output;
    private final Table table = new Table(List.of("Run", "Time"));

    private ProcessSection(Path scratch) {
        input = scratch.resolve("input.jsonl");
        output = scratch.resolve("output");
    }

    static String run(Path scratch) throws IOException, InterruptedException {
        ProcessSection section = new ProcessSection(scratch);
        section.startUp();
        section.sample(10, 3000, 1);
        section.row("`eigen`, n = 3000, 7^10, in a heap of 1 GB", section.eigen("-Xmx1g", "--verify"));
        for (int precision : new int[] {2500, 5000, 10_000}) {
            section.sample(precision, 50, 1);
            section.row("`eigen`, n = 50, 7^" + precision, section.eigen("", "--verify"));
        }
        section.sample(10, 6, BATCH);
        section.batch(BATCH);
        // In the shorter batch the JIT compiler takes much of the second core.
        byte[] lines = Files.readAllBytes(section.input);
        for (int copy = 1; copy < COPIES; copy++) {
            Files.write(section.input, lines, StandardOpenOption.APPEND);
        }
        section.batch(COPIES * BATCH);
        return section.table.toString();
    }

    private void batch(int count) throws IOException, InterruptedException {
        for (int threads = 1; threads <= 2; threads++) {
            double time = eigen("-Xmx128m", "--threads=" + threads);
            try (Stream<String> results = Files.lines(output)) {
                checkState(results.count() == count, "the batch lost a line");
            }
            row(
                    String.format(
                            Locale.ROOT,
                            "`eigen`, %,d matrices 6 x 6, 7^10, in 128 MB, `--threads %d`",
                            count,
                            threads),
                    time);
        }
    }

    private void startUp() throws IOException, InterruptedException {
        double[] times = new double[START_UPS];
        for (int run = 0; run < START_UPS; run++) {
            times[run] = Subprocess.time(output, Map.of(), "./padic", "eigen", "examples/frobenius-genus2.gp");
        }
        Arrays.sort(times);
        row("`eigen`, 4 x 4, the median of " + START_UPS, times[START_UPS / 2]);
    }

    /** Writes uniform matrices over Z_7. A single one gets the eigenvalue 0 modulo 7, so that there is a root to lift. */
    private void sample(int precision, int n, int count) throws IOException {
        try (Writer out = Files.newBufferedWriter(input)) {
            for (int seed = 0; seed < count; seed++) {
                PadicMatrix m = Sample.UNIFORM.matrix(BigInteger.valueOf(7), precision, n, seed);
                if (count == 1) {
                    RationalMatrix.Builder scale = new RationalMatrix.Builder();
                    IntStream.range(0, n).forEach(i -> scale.set(i * n + i, i == 0 ? 7 : 1));
                    m = m.multiply(PadicMatrix.of(m.prime(), precision, scale.build(n, n)));
                }
                new MatrixWriter(out, Format.JSON).document(m, Optional.empty());
            }
        }
    }

    private double eigen(String heap, String option) throws IOException, InterruptedException {
        return Subprocess.time(
                output, Map.of("PADIC_JAVA_OPTS", heap), "./padic", "eigen", input.toString(), "--format=json", option);
    }

    private void row(String name, double milliseconds) {
        table.row(List.of(name, Table.time(milliseconds)));
    }
}
