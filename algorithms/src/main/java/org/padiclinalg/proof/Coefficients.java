package org.padiclinalg.proof;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.scaled.MinPlus;
import org.padiclinalg.work.Valuations;

/** The coefficients of chi, each with the most digits that Lemmas 5 to 7 give it. */
public final class Coefficients {
    private Coefficients() {}

    /**
     * What proves them.
     *
     * @param witness circles about zero
     * @param frame one with a basis in GL_n, in which chi is cheaper to compute
     * @param determinant the constant term, up to its sign
     * @param adjugate to how many digits the terms of first order are computed; 0 leaves them out
     */
    public record Evidence(Witness witness, Optional<Frame> frame, Optional<Determinant> determinant, int adjugate) {
        /** Checks that all is of one matrix. */
        @SuppressWarnings("ReferenceEquality")
        public Evidence {
            checkArgument(
                    Stream.concat(
                                            frame.stream().map(Frame::input),
                                            determinant.stream().map(Determinant::input))
                                    .allMatch(input -> input == witness.input())
                            && frame.map(Frame::condition).orElse(0) == 0,
                    "the evidence for chi does not fit its matrix");
        }

        /** Asks for the Hodge bound alone. */
        public static Evidence none(Input input) {
            return new Evidence(new Witness(input, List.of()), Optional.empty(), Optional.empty(), 0);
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
        int n = input.size();
        long[] digits = ofOrder(evidence.witness(), 1);
        if (!input.hasOnePrecision()) {
            evidence.determinant()
                    .ifPresent(determinant -> digits[0] = Math.max(digits[0], determinant.scaledDigits()));
            long[] first = firstOrder(input, evidence.adjugate());
            long[] higher = ofOrder(evidence.witness(), 2);
            Arrays.setAll(digits, k -> Math.max(digits[k], Math.min(first[k], higher[k])));
        }
        Block lift = evidence.frame().map(Frame::scaled).orElseGet(() -> input.block(input.largest()));
        int most = Math.toIntExact(Math.max(1, Arrays.stream(digits).max().orElse(1)));
        beforeValue.accept(most);
        return new ProvedPolynomial(CharacteristicPolynomial.ofLift(lift, most), digits, input.shift());
    }

    /**
     * Bounds the terms of this order or more in the errors, in each coefficient. By Lemma 2, those of order j have v_r at least
     * v_r(χ) + jm on a circle of margin m.
     */
    public static long[] ofOrder(Witness witness, int order) {
        long[] digits = Hodge.ofCoefficients(witness.input(), order);
        for (MatrixCircle circle : witness.circles()) {
            if (circle.centre().isZero()) {
                ProvedPolynomial.raise(
                        digits, circle.valuation().add(circle.margin().multiply(Rational.of(order))), circle.radius());
            }
        }
        return digits;
    }

    /**
     * Bounds the term of first order, trace(adj(t - L) E), in each coefficient (Lemma 6). By Cayley and Hamilton the
     * coefficients of the adjugate are the steps of Horner's rule for chi at L. The first, for the trace, is the identity.
     */
    public static long[] firstOrder(Input input, int digits) {
        int n = input.size();
        long[][] precisions = input.precisions();
        long[] bounds = new long[n];
        bounds[n - 1] =
                IntStream.range(0, n).mapToLong(i -> precisions[i][i]).min().orElseThrow();
        if (digits > 0) {
            Block lift = input.block(digits);
            Polynomial chi = CharacteristicPolynomial.of(lift);
            Block step = lift.ring().identity(n);
            for (int k = n - 2; k >= 0; k--) {
                step = lift.times(step);
                step.diagonal().addScalar(chi.coefficient(k + 1));
                bounds[k] = MinPlus.trace(Valuations.of(step, 0), precisions);
            }
        }
        return bounds;
    }
}
