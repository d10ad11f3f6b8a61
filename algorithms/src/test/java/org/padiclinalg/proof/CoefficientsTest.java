package org.padiclinalg.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.padiclinalg.proof.Examples.block;
import static org.padiclinalg.proof.Examples.circle;
import static org.padiclinalg.proof.Examples.digits;
import static org.padiclinalg.proof.Examples.frame;
import static org.padiclinalg.proof.Examples.input;
import static org.padiclinalg.proof.Examples.manual;
import static org.padiclinalg.proof.Examples.witness;
import static org.padiclinalg.work.Valuations.INFINITE;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.padiclinalg.Exact;
import org.padiclinalg.Seeds;
import org.padiclinalg.TrueMargins;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;

/** Lemmas 5 and 6. */
class CoefficientsTest {
    private static long bound(Proposal x, long[] singular, int k, int order) {
        long hodge = x.n - k < order
                ? INFINITE
                : (long) order * x.input.least()
                        + Arrays.stream(singular).limit(x.n - k - order).sum();
        Rational circle = x.sum().add(Rational.of(order * x.margin - k * x.r, x.scale));
        return x.valuation(x.centre) < x.input.largest()
                ? hodge
                : Math.max(hodge, circle.ceiling().longValueExact());
    }

    @Test
    void eachCoefficientHasTheDigitsOfTheLemmaAndOtherLiftsShareThem() {
        Set<Boolean> byFirstOrder = new HashSet<>();
        Seeds.forEach(400, seed -> {
            Proposal x = new Proposal(seed);
            MatrixCircle circle = x.circle();
            Optional<Frame> frame = Optional.of(circle.frame()).filter(own -> own.condition() == 0);
            ProvedPolynomial chi = Coefficients.of(new Coefficients.Evidence(
                    witness(circle),
                    frame,
                    Optional.empty(),
                    Optional.of(FirstOrder.of(circle.frame().input(), x.input.hasOnePrecision() ? 0 : 60))));
            BigInteger[] other = Exact.charpoly(x.otherLift());
            TrueMargins exact = new TrueMargins(x.input, BigInteger.ZERO);
            long[] singular = x.singular(x.lift, x.input.least());
            for (int k = 0; k < x.n; k++) {
                long first = x.input.hasOnePrecision() ? 0 : Math.min(exact.firstOrder(k), bound(x, singular, k, 2));
                int digits = (int) Math.max(bound(x, singular, k, 1), first);
                assertThat(chi.coefficients().get(k).get(0, 0)).isEqualTo(Padic.of(x.p, digits, Rational.of(other[k])));
                byFirstOrder.add(first > bound(x, singular, k, 1));
            }
        });
        assertThat(byFirstOrder).hasSize(2);
    }

    @Test
    void eachKindOfEvidenceAddsItsDigits() {
        Input input = input("10 0; 0 25", "3 5; 4 9");
        Witness none = new Witness(input, List.of());
        assertThat(digits(Coefficients.atLeastPrecision(input))).isEqualTo("0@3 90@3");
        assertThat(digits(Coefficients.of(Coefficients.Evidence.none(input)))).isEqualTo("250@4 90@3");
        assertThat(digits(Coefficients.of(new Coefficients.Evidence(
                        none, Optional.empty(), Optional.empty(), Optional.of(FirstOrder.of(input, 9))))))
                .isEqualTo("250@5 90@3");
        assertThat(digits(Coefficients.of(
                        new Coefficients.Evidence(none, Optional.empty(), Determinant.of(input), Optional.empty()))))
                .isEqualTo("250@5 90@3");
        assertThat(digits(Coefficients.of(Coefficients.Evidence.none(Input.of(block(2, "1 0; 0 2"), 1)))))
                .isEqualTo("50@4 110@3");
        assertThat(digits(Coefficients.of(Coefficients.Evidence.none(input("0 0; 0 1", "2 0; 2 2")))))
                .isEqualTo("0@0 24@2");
    }

    @Test
    void evidenceOfAnotherMatrixOrInABasisOutsideGlNIsRefused() {
        Input input = manual();
        Witness none = new Witness(input, List.of());
        for (Frame frame : List.of(Frame.standard(manual()), frame(input, "1 0; 0 5"))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() ->
                            new Coefficients.Evidence(none, Optional.of(frame), Optional.empty(), Optional.empty()));
        }
        Optional<Determinant> other = Determinant.of(manual());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Coefficients.Evidence(none, Optional.empty(), other, Optional.empty()));
        Optional<FirstOrder> terms = Optional.of(FirstOrder.of(manual(), 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Coefficients.Evidence(none, Optional.empty(), Optional.empty(), terms));
    }

    @Test
    void anEntryWithoutADigitLeavesNoHodgeBound() {
        assertThat(Hodge.ofCoefficients(input("0 0; 0 0", "2 0; 2 2"), 1)).containsExactly(0, 0);
    }
}
