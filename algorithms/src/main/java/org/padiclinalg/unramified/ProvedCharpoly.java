package org.padiclinalg.unramified;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.certificate.Hodge;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.charpoly.HessenbergProcess;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.FloatingPolynomial;
import org.padiclinalg.polynomial.NewtonPolygon;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.spectrum.Coefficients;
import org.padiclinalg.work.Context;
import org.padiclinalg.work.LocalRings;

/**
 * chi over Z_q, with the digits of each coefficient that all lifts share. They start as those of the Hodge bound, and
 * {@link #sharpen} adds what the circles about zero prove.
 */
public final class ProvedCharpoly {
    private final Context context;
    private final int precision;

    /** One lift, in Hessenberg form, at the digits of the determinant. No coefficient has more. */
    private final Block lift;

    private final Polynomial chi;
    private final long[] digits;

    /** Takes a square matrix with at least one row. */
    ProvedCharpoly(Block m, Context context) {
        this.context = context;
        precision = m.ring().precision();
        digits = new long[m.rows()];
        Block h = HessenbergProcess.form(m, context.listenerFor(m));
        // With a unit subdiagonal there is a unit minor of size n - 1, and nothing to gain.
        if (IntStream.range(1, m.rows()).allMatch(i -> h.valuation(i, i - 1) == 0)) {
            Arrays.fill(digits, precision);
        } else {
            Arrays.setAll(digits, new Hodge(h)::digits);
        }
        lift = h.copyIn(LocalRings.withPrecision(m.ring(), Math.toIntExact(digits[0])));
        chi = CharacteristicPolynomial.of(lift);
    }

    /** Returns the coefficients of chi below the leading one, from the constant term up, each as a matrix of one entry. */
    public static List<ScaledBlock> coefficients(ScaledBlock m, Context context) {
        int n = m.rows();
        if (n == 0) {
            return List.of();
        }
        ProvedCharpoly proved = new ProvedCharpoly(m.working(context, "hessenberg"), context);
        proved.sharpen();
        return coefficients(proved.chi, k -> (int) proved.digits[k], m.shift());
    }

    /** Returns the coefficients for p^shift B, given chi of B and the digits of each degree. */
    public static List<ScaledBlock> coefficients(Polynomial chi, IntUnaryOperator digits, int shift) {
        int n = chi.degree();
        Block row = chi.toRow(0, n + 1);
        return IntStream.range(0, n)
                .mapToObj(k -> ScaledBlock.of(row.column(k).copy(), 0, digits.applyAsInt(k))
                        .shifted(Math.multiplyExact(n - k, shift)))
                .toList();
    }

    /** Raises the digits by the adjugate. Its product with a few vectors is never larger, and tells if that is worth n products. */
    void sharpen() {
        int n = digits.length;
        ResidueRing ring = lift.ring();
        if (ring.precision() == precision || touchesHodge()) {
            return;
        }
        int degree = LocalRings.degree(ring);
        Block sample = ring.zero(n, 1 + Byte.SIZE / (degree * (ring.prime().bitLength() - 1)));
        Random random = new Random(n);
        for (int e = 0; e < n * sample.columns(); e++) {
            sample.set(e % n, e / n, LocalRings.random(ring, random));
        }
        if (Arrays.equals(digitsBy(sample), digits)) {
            return;
        }
        if (context.affords(
                Math.pow(n, 4) * degree * degree, ring.modulus().value().bitLength())) {
            System.arraycopy(digitsBy(ring.identity(n)), 0, digits, 0, n);
        } else {
            context.listener()
                    .limited(
                            "the coefficients of the characteristic polynomial have the digits of the Hodge bound, and the input may determine more");
        }
    }

    /**
     * Tells whether the Newton polygon meets each inner vertex of the Hodge bound. A circle about an eigenvalue has a margin of
     * at most N - r, so the adjugate then has just the valuations of that bound.
     */
    private boolean touchesHodge() {
        return IntStream.range(1, digits.length - 1)
                .filter(k -> digits[k - 1] + digits[k + 1] > 2 * digits[k])
                .allMatch(k -> chi.valuation(k + 1) == digits[k] - precision);
    }

    /** Returns the digits that hold if adj(t - L) has the valuations of its product with these columns. */
    private long[] digitsBy(Block columns) {
        int n = digits.length;
        // The coefficients of the adjugate are the steps of Horner's rule for chi at L.
        long[] adjugate = new long[n];
        Block step = columns;
        for (int k = n - 2; k >= 0; k--) {
            step = lift.times(step);
            step.addMultiple(chi.coefficient(k + 1), columns);
            adjugate[k] = step.leastValuation().valuation();
            context.listenerFor(lift).progress("adjugate", n - 1 - k, n - 1);
        }
        long[] heights = new long[n + 1];
        Arrays.setAll(heights, k -> chi.valuation(k) < digits[0] ? chi.valuation(k) : FloatingPolynomial.INFINITE);
        long[] errors =
                Arrays.stream(adjugate).map(height -> height + precision).toArray();
        // The margin is piecewise linear, so the best circles are where it bends or reaches zero.
        long[] least = heights.clone();
        Arrays.setAll(least, k -> k < n ? Math.min(heights[k], errors[k]) : 0);
        long[] raised = digits.clone();
        Stream.of(errors, least)
                .flatMap(polygon -> NewtonPolygon.sides(polygon).stream())
                .map(NewtonPolygon.Segment::slope)
                .filter(radius ->
                        NewtonPolygon.gauss(errors, radius).compareTo(NewtonPolygon.gauss(heights, radius)) >= 0)
                .forEach(radius -> Coefficients.raise(raised, NewtonPolygon.gauss(errors, radius), radius));
        return Arrays.stream(raised).map(count -> Math.min(count, digits[0])).toArray();
    }

    /**
     * Returns where the roots of every lift lie. The Newton polygon of a lift passes through each vertex of this one whose
     * coefficient is known not to be zero, and never runs below it.
     */
    List<Band> bands() {
        int n = digits.length;
        long[] heights = new long[n + 1];
        Arrays.setAll(heights, k -> k == n ? 0 : Math.min(chi.valuation(k), digits[k]));
        List<NewtonPolygon.Segment> sides = NewtonPolygon.sides(heights);
        List<Band> bands = new ArrayList<>();
        int first = 0;
        for (int last = 0; last < sides.size(); last++) {
            NewtonPolygon.Segment side = sides.get(last);
            boolean known = heights[side.left()] < digits[side.left()];
            if (known || side.left() == 0) {
                boolean stable = first == last
                        && IntStream.range(side.left(), side.right())
                                .allMatch(k -> Rational.of(digits[k] - heights[side.right()])
                                                .compareTo(side.slope().multiply(Rational.of(side.right() - k)))
                                        > 0);
                bands.add(new Band(
                        sides.get(first).right() - side.left(),
                        sides.get(first).slope(),
                        Optional.of(side.slope()).filter(slope -> known),
                        stable));
                first = last + 1;
            }
        }
        return bands;
    }
}
