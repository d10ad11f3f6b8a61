package org.padiclinalg.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.padiclinalg.proof.Examples.block;
import static org.padiclinalg.proof.Examples.circle;
import static org.padiclinalg.proof.Examples.digits;
import static org.padiclinalg.proof.Examples.frame;
import static org.padiclinalg.proof.Examples.input;
import static org.padiclinalg.proof.Examples.manual;
import static org.padiclinalg.proof.Examples.regions;
import static org.padiclinalg.proof.Examples.ring;
import static org.padiclinalg.proof.Examples.table;
import static org.padiclinalg.proof.Examples.witness;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.padiclinalg.Exact;
import org.padiclinalg.arithmetic.Block;

/** Lemmas 8 and 9. */
class EigenvectorsTest {
    private static Region last(MatrixCircle circle) {
        List<Region> regions = Regions.of(witness(circle)).list();
        return regions.get(regions.size() - 1);
    }

    private static int known(MatrixCircle circle, String vectors) {
        return Eigenvectors.digits(circle.frame().input(), last(circle), block(20, vectors));
    }

    @ParameterizedTest
    @CsvSource({"0; 1, 3", "125; 2, 3", "25; 1, 2", "5; 1, 1", "1; 1, 0", "1 0; 0 1, 7"})
    void theExampleOfTheManualHasThreeDigitsOfTheRightVector(String vectors, int digits) {
        MatrixCircle circle = circle(Frame.standard(manual()), 5, "13/2", 4, 15);
        assertThat(Exact.of(Eigenvectors.column(last(circle)).orElseThrow())).isDeepEqualTo(Exact.of(table("0; 1")));
        assertThat(known(circle, vectors)).isEqualTo(digits);
    }

    /** The column is five times the eigenvector, so that it is within 5 of any span. */
    @Test
    void aColumnThatIsNotPrimitiveGivesNoDigit() {
        MatrixCircle circle = circle(frame(manual(), "1 0; 0 5"), 5, "13/2", 0, 15);
        assertThat(Eigenvectors.column(last(circle))).isPresent();
        assertThat(known(circle, "1; 0")).isZero();
    }

    /** The eigenvalue 0 is 25 from the next, which costs two of the digits to which the vector is killed. */
    @ParameterizedTest
    @CsvSource({"0; 0; 1, 4", "0; 125; 1, 3", "0; 1; 0, 0", "125; 0; 1, 1", "1; 0; 0, 0"})
    void aKernelLosesTheNextSingularValuation(String vectors, int digits) {
        MatrixCircle circle = circle(Frame.standard(input(6, "1 0 0; 0 25 0; 0 0 0")), 0, "11/2");
        assertThat(known(circle, vectors)).isEqualTo(digits);
    }

    @Test
    void aClusterHasNoColumnAndItsSpanHasTheDigitsOfItsKernel() {
        MatrixCircle circle = circle(Frame.standard(input(6, "8 0 0; 0 3 0; 0 0 3")), 3, "11/2");
        assertThat(Eigenvectors.column(last(circle))).isEmpty();
        assertThat(known(circle, "0 0; 1 0; 0 1")).isEqualTo(5);
        assertThat(known(circle, "0; 1; 0")).isZero();
    }

    /** The circle has 25 on it and 0 inside, and the column of 0 says nothing of the region of 25. */
    @Test
    void theClosedDiscHasNoColumn() {
        MatrixCircle circle = circle(Frame.standard(input(6, "25 0; 0 0")), 0, "2");
        assertThat(Regions.of(witness(circle)).list())
                .extracting(region -> Eigenvectors.column(region).isPresent())
                .containsExactly(false, true);
    }

    /** The eigenvector is (1, -1), which is no column of the frame. */
    @Test
    void aFrameWithoutTheEigenvectorLeavesItToTheKernel() {
        MatrixCircle circle = circle(Frame.standard(input(6, "1 1; 0 0")), 0, "11/2");
        assertThat(Eigenvectors.column(last(circle))).isEmpty();
        assertThat(known(circle, "1; -1")).isEqualTo(6);
    }

    @Test
    void vectorsThatAreNotOrthonormalAreRefused() {
        MatrixCircle circle = circle(Frame.standard(manual()), 5, "13/2", 0, 11);
        for (Block bad : List.of(block(9, "0; 5"), block(9, "1 1; 1 6"), block(9, "1"), ring(9).zero(2, 0))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Eigenvectors.digits(circle.frame().input(), last(circle), bad))
                    .withMessageContaining("orthonormal");
        }
    }

    /** The region has five digits, of which the kernel loses four. */
    @Test
    void theBetterOfTheTwoLemmasCounts() {
        assertThat(known(circle(Frame.standard(input(6, "625 0; 0 0")), 0, "9/2", 0, 7), "0; 1"))
                .isEqualTo(2);
    }
}
