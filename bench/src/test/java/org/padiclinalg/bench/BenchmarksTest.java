package org.padiclinalg.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;
import org.openjdk.jmh.runner.options.TimeValue;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.UnramifiedField;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.text.MatrixReader;

/** Runs the benchmarks once, untimed, and the report on a scratch page. */
class BenchmarksTest {
    @ParameterizedTest
    @CsvSource({"eigen,power", "weak,fast-qr", "full,lifting"})
    void aMeasuredOperationCoversEverySample(String task, String method) {
        MethodBenchmark benchmark = new MethodBenchmark();
        benchmark.task = task;
        benchmark.method = method;
        benchmark.backend = Jmh.AUTOMATIC;
        benchmark.modulus = "5^6";
        benchmark.n = 5;
        benchmark.samples = 3;
        benchmark.makeMatrices();
        benchmark.chooseBatch(new IterationParams(IterationType.MEASUREMENT, 1, TimeValue.NONE, 1));
        assertThat((Map<?, ?>) benchmark.run()).hasSize(3);
        benchmark.check();
    }

    @ParameterizedTest
    @EnumSource(PrecisionTask.class)
    void anAnswerForManyPrecisionsHoldsForALiftAndNotForAnotherMatrix(PrecisionTask task) {
        PadicMatrix m = MatrixReader.parse("[1 + O(5^4), 1 + O(5^3); 5 + O(5^3), 10 + O(5^5)]");
        Predicate<PadicMatrix> check = task.run(m, PadicMatrix.of(5, 5, new long[][] {{1}, {2}}));
        assertThat(check).accepts(PadicMatrix.of(5, 5, new long[][] {{626, 126}, {130, 10}}));
        assertThat(check).rejects(PadicMatrix.of(5, 5, new long[][] {{2, 1}, {5, 3}}));
    }

    @ParameterizedTest
    @EnumSource(ExtensionTask.class)
    void theSameHoldsOverAnExtension(ExtensionTask task) {
        UnramifiedField field = UnramifiedField.of(5, 2, 0);
        UnramifiedMatrix lift = ExtensionPrecisions.frobenius(field, 2, 12);
        Predicate<UnramifiedMatrix> check = task.run(
                ExtensionPrecisions.copies(lift, PrecisionPattern.RAGGED).get());
        assertThat(check).accepts(lift).rejects(lift.multiply(lift));
    }

    @Test
    void aSectionReplacesOnlyItsOwnLines(@TempDir Path directory) throws IOException {
        Path page = Files.writeString(directory.resolve("page.md"), "a\n<!-- x -->\nold\n<!-- /x -->\nb\n");
        Table table = new Table(List.of("Time"));
        table.row(List.of(Table.time(12_345)));
        new ReportPage(page).rewrite("x", table.toString());
        assertThat(page).hasContent("a\n<!-- x -->\n| Time |\n| --- |\n| 12.3 s |\n<!-- /x -->\nb\n");
        assertThatThrownBy(() -> new ReportPage(page).rewrite("y", "")).hasMessageContaining("no section 'y'");
    }
}
