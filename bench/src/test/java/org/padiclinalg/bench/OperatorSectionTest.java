package org.padiclinalg.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.operators.Operators;

/** The parts of the section on operators, untimed. */
class OperatorSectionTest {
    private static final PadicMatrix STEPS = Operators.steps(6, 2, 7, 10, 1);

    private static Slope slope(int size, int value, boolean determined) {
        return new Slope(size, Rational.of(value), determined);
    }

    @ParameterizedTest
    @EnumSource
    void aRightAnswerPassesItsCheck(OperatorTask task) {
        assertThat(task.run(STEPS)).accepts(ReferenceSlopes.parse("2,2,1,1,0,0"));
    }

    @ParameterizedTest
    @EnumSource(names = {"SLOPES", "NEWTON", "EIGEN", "FACTOR"})
    void otherSlopesFailTheCheck(OperatorTask task) {
        assertThat(task.run(STEPS)).rejects(ReferenceSlopes.parse("2,2,1,1,1,0"));
    }

    @Test
    void lowerBoundsMustHoldAndCoverTheRest() {
        ReferenceSlopes reference = ReferenceSlopes.parse("+oo,7/2,7/2,1");
        assertThat(reference.agreeWith(List.of(slope(1, 1, true), slope(3, 3, false))))
                .isTrue();
        assertThat(reference.agreeWith(List.of(slope(1, 1, true), slope(3, 4, false))))
                .isFalse();
        assertThat(reference.agreeWith(List.of(slope(1, 1, true), slope(2, 3, false))))
                .isFalse();
        assertThat(ReferenceSlopes.parse(reference.toString())).isEqualTo(reference);
    }

    @Test
    void aFileHoldsTheCentredLift(@TempDir Path directory) throws IOException {
        PadicMatrix m = PadicMatrix.of(5, 2, new long[][] {{5, 20}, {10, 0}});
        Path file = MatrixFile.write(directory.resolve("m"), m);
        assertThat(file).hasContent("2 5 2\n5 -5\n10 0\n");
        assertThat(MatrixFile.read(file)).isEqualTo(m);
    }

    @Test
    void aComparisonEndsWithTotalsAndGeometricMeans() {
        Comparison comparison = new Comparison("Warm", "PARI");
        for (int peer : new int[] {20, 80}) {
            comparison.row("m" + peer);
            comparison.add("PARI", peer);
            comparison.add("ours", 10);
        }
        assertThat(comparison.toString())
                .endsWith("| Total | 100 ms | 20 ms |\n| Times as fast as PARI, geometric mean | 1 | 4 |\n");
    }

    @Test
    void optionsChooseOperatorsAndTasks() {
        assertThat(Selection.parse(List.of())).isEqualTo(Selection.ALL);
        assertThat(Selection.parse(List.of("--tasks=schur,slopes", "--operators=u2-50")))
                .isEqualTo(new Selection(List.of("u2-50"), List.of("slopes", "schur")));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Selection.parse(List.of("--operators=u3")))
                .withMessageContaining("katz-5");
    }
}
