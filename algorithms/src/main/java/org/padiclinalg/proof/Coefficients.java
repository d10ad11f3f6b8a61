package org.padiclinalg.proof;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.number.Rational;

/** The coefficients of chi, each with the most digits that Lemmas 5 to 7 give it. */
public final class Coefficients {
    private Coefficients() {}

    /**
     * What proves them.
     *
     * @param witness circles about zero
     * @param frame one with a basis in GL_n, in which chi is cheaper to compute
     * @param determinant the constant term, up to its sign
     * @param firstOrder the terms of first order, if more of them are known than that of the trace
     */
    public record Evidence(
            Witness witness,
            Optional<Frame> frame,
            Optional<Determinant> determinant,
            Optional<FirstOrder> firstOrder) {
        /** Checks that all is of one matrix. */
        @SuppressWarnings("ReferenceEquality")
        public Evidence {
            checkArgument(
                    Stream.of(
                                            frame.map(Frame::input),
                                            determinant.map(Determinant::input),
                                            firstOrder.map(FirstOrder::input))
                                    .flatMap(Optional::stream)
                                    .allMatch(input -> input == witness.input())
                            && frame.map(Frame::condition).orElse(0) == 0,
                    "the evidence for chi does not fit its matrix");
        }

        /** Asks for the Hodge bound alone. */
        public static Evidence none(Input input) {
            return new Evidence(new Witness(input, List.of()), Optional.empty(), Optional.empty(), Optional.empty());
        }
    }

    /** Returns chi with the digits of the worst entry, which needs no witness. */
    public static ProvedPolynomial atLeastPrecision(Input input) {
        long[] digits = new long[input.size()];
        Arrays.fill(digits, input.least());
        return new ProvedPolynomial(
                CharacteristicPolynomial.of(input.block(Math.max(1, input.least()))), digits, input.shift());
    }

    /** Returns chi. Its value is that of one lift, or of a matrix that is similar to one. */
    public static ProvedPolynomial of(Evidence evidence) {
        return of(evidence, digits -> {});
    }

    /** The same, and says to how many digits the value will be computed before that is done. */
    public static ProvedPolynomial of(Evidence evidence, IntConsumer beforeValue) {
        Input input = evidence.witness().input();
        long[] digits = digits(evidence);
        Block lift = evidence.frame().map(Frame::scaled).orElseGet(() -> input.block(input.largest()));
        int most = Math.toIntExact(Math.max(1, Arrays.stream(digits).max().orElse(1)));
        beforeValue.accept(most);
        return new ProvedPolynomial(CharacteristicPolynomial.ofLift(lift, most), digits, input.shift());
    }

    /** Returns the digits of each coefficient of the chi of the scaled matrix, from the constant term up. */
    private static long[] digits(Evidence evidence) {
        Input input = evidence.witness().input();
        long[] digits = raised(Hodge.ofCoefficients(input, 1), evidence.witness().circles().stream(), 1);
        if (!input.hasOnePrecision()) {
            evidence.determinant()
                    .ifPresent(determinant -> digits[0] = Math.max(digits[0], determinant.scaledDigits()));
            digits[input.size() - 1] =
                    Math.max(digits[input.size() - 1], FirstOrder.of(input, 0).bound(input.size() - 1));
        }
        evidence.firstOrder().ifPresent(first -> {
            long[] higher = ofOrderTwo(evidence.witness(), first.frame());
            Arrays.setAll(digits, k -> Math.max(digits[k], Math.min(first.bound(k), higher[k])));
        });
        return digits;
    }

    /** Bounds the terms of order two or more. If those of order one were taken in a frame, only its own circles count. */
    @SuppressWarnings("ReferenceEquality")
    public static long[] ofOrderTwo(Witness witness, Optional<Frame> frame) {
        return raised(
                frame.isPresent() ? new long[witness.input().size()] : Hodge.ofCoefficients(witness.input(), 2),
                witness.circles().stream().filter(circle -> frame.isEmpty() || circle.frame() == frame.get()),
                2);
    }

    /** By Lemma 2, the terms of order j have v_r at least Σ + jm on a circle of margin m. */
    private static long[] raised(long[] digits, Stream<MatrixCircle> circles, int order) {
        circles.filter(circle -> circle.centre().isZero())
                .forEach(circle -> ProvedPolynomial.raise(
                        digits, circle.valuation().add(circle.margin().multiply(Rational.of(order))), circle.radius()));
        return digits;
    }
}
