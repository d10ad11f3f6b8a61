package org.padiclinalg.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.padiclinalg.proof.Examples.circle;
import static org.padiclinalg.proof.Examples.entries;
import static org.padiclinalg.proof.Examples.frame;
import static org.padiclinalg.proof.Examples.input;
import static org.padiclinalg.proof.Examples.manual;
import static org.padiclinalg.proof.Examples.ring;
import static org.padiclinalg.proof.Examples.table;
import static org.padiclinalg.proof.Examples.witness;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.padiclinalg.Exact;
import org.padiclinalg.scaled.EntrywiseMatrix;

/** Definition 1. */
class InputTest {
    @Test
    void theShiftAndTheCapApplyToEveryEntry() {
        Input input = Input.of(entries("10 25; 0 5", "2 4; 9 " + EntrywiseMatrix.EXACT), 1, ring(5));
        assertThat(input.precisions()).isDeepEqualTo(table("1 3; 5 5"));
        assertThat(Exact.of(input.block(7))).isDeepEqualTo(Exact.of(table("2 5; 0 1")));
        assertThat(List.of(input.size(), input.shift(), input.least(), input.largest()))
                .containsExactly(2, 1, 1, 5);
        assertThat(input.hasOnePrecision()).isFalse();
        assertThat(Input.of(entries("1", "9"), 0, ring(5)).hasOnePrecision()).isTrue();
        assertThat(input("0 0; 0 1", "0 1; 1 1").least()).isZero();
    }

    @Test
    void aMatrixThatIsNotSquareAndIntegralIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> input(3, "1 2")).withMessageContaining("square");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Input.of(entries("1", "3"), 1, ring(2)))
                .withMessageContaining("integral");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Input.of(entries("0", "1"), 2, ring(2)))
                .withMessageContaining("integral");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Input.of(entries("5", "9"), 2, ring(1)))
                .withMessageContaining("integral");
    }

    @Test
    void truncationOnlyAddsLifts() {
        Input input = input("2 0; 0 130", "2 3; 4 9");
        assertThat(input.truncated(9)).isSameAs(input);
        assertThat(input.truncated(3).precisions()).isDeepEqualTo(table("2 3; 3 3"));
        assertThat(input.truncated(3).block(9).get(1, 1)).isEqualTo(5);
        assertThat(input.truncated(1).precisions()).isDeepEqualTo(table("1 1; 1 1"));
        assertThat(input.truncated(1).least()).isEqualTo(1);
    }

    @Test
    void aWitnessHasCirclesOfOneInput() {
        Frame frame = Frame.standard(manual());
        MatrixCircle one = circle(frame, 0, "0");
        MatrixCircle two = circle(frame, 0, "1");
        assertThat(witness(one).and(witness(two)).circles()).containsExactly(one, two);
        assertThatIllegalArgumentException().isThrownBy(() -> new Witness(manual(), List.of(one)));
    }
}
