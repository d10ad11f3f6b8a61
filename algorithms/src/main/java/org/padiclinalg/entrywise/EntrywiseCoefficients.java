package org.padiclinalg.entrywise;

import com.google.common.collect.Lists;
import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.certificate.Hodge;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.separation.Cut;
import org.padiclinalg.separation.Piece;
import org.padiclinalg.separation.SlopeCut;
import org.padiclinalg.separation.Survey;
import org.padiclinalg.spectrum.Coefficients;
import org.padiclinalg.spectrum.ProvedPolynomial;
import org.padiclinalg.work.Context;
import org.padiclinalg.work.Cutoffs;

/**
 * The coefficients of chi. If its error has the valuation e on the circle r about zero, that of t^k is known to e - kr digits.
 * Between two slopes e is concave, so the best circles are those on which the margin bends or ends.
 */
final class EntrywiseCoefficients {
    /**
     * The whole adjugate may show that a coefficient has a few more digits than its neighbours, which no circle can. That
     * goes beyond the test, so it is charged this many times over, which leaves it about a millisecond of the default budget.
     */
    private static final int BEYOND_THE_TEST = 500;

    private EntrywiseCoefficients() {}

    /**
     * The circles between two slopes. On them chi has the valuation of the determinant outside, plus r for each eigenvalue inside.
     *
     * @param radius one of them
     * @param inside how many eigenvalues are inside
     * @param determinant the valuation of the product of the others
     */
    private record Between(Rational radius, int inside, long determinant) {
        /** Raises the digits to those that a margin gives, and tells whether any has gained. */
        boolean raise(long[] digits, Rational circle, Rational margin) {
            long[] before = digits.clone();
            Coefficients.raise(
                    digits,
                    circle.multiply(Rational.of(inside))
                            .add(Rational.of(determinant))
                            .add(margin),
                    circle);
            return !Arrays.equals(before, digits);
        }
    }

    /** Returns those of the scaled lift. */
    static ProvedPolynomial of(Lift lift) {
        return byQuickProof(lift).orElseGet(() -> withDeterminant(lift, byTest(lift)));
    }

    /** If no circle inside all the eigenvalues has a margin, the determinant may be smaller than any other circle shows. */
    private static ProvedPolynomial withDeterminant(Lift lift, ProvedPolynomial chi) {
        int n = lift.size();
        int scale = Math.multiplyExact(n, lift.shift());
        ScaledBlock determinant = new DeterminantDigits(Equilibration.of(lift)).optimal();
        int digits = determinant.precision() - scale;
        if (digits <= chi.digits().applyAsInt(0)) {
            return chi;
        }
        Block constant = determinant.aligned(scale, determinant.precision(), lift.context());
        Block row = constant.ring().zero(1, n + 1);
        row.column(0).addMultiple(BigInteger.valueOf(n % 2 == 0 ? 1 : -1), constant);
        row.set(0, n, 1);
        return chi.better(new ProvedPolynomial(Polynomial.ofRow(row), k -> k == 0 ? digits : 0));
    }

    private static ProvedPolynomial byTest(Lift lift) {
        boolean small = Circles.mayAfford(lift, BEYOND_THE_TEST, Context.DEFAULT);
        Optional<Polygon> whole = small ? Polygon.of(lift) : Optional.empty();
        if (whole.isEmpty()) {
            if (small) {
                EntrywiseSpectrum.reportLimit(lift.context());
            }
            return byCircles(lift);
        }
        ProvedPolynomial found = whole.get().chi();
        return IntStream.range(0, lift.size())
                        .allMatch(
                                k -> found.digits().applyAsInt(k) >= whole.get().firstOrder(k))
                ? found
                : found.better(byCircles(lift));
    }

    /** Returns chi if one of the quick proofs shows that its digits are optimal. */
    static Optional<ProvedPolynomial> byQuickProof(Lift lift) {
        int n = lift.size();
        Pluq smith = Pluq.inPlace(lift.block(Cutoffs.fastestDigits(lift.prime())));
        // Both work at the digits of the largest minors, which are too many for U_p.
        boolean smallSlopes = smith.rank() == n && smith.valuationSum(n - 1) <= 2L * lift.digits();
        long[] minors = new long[n];
        if (smallSlopes) {
            Arrays.setAll(minors, smith::valuationSum);
        }
        return Optional.of(lift)
                .filter(own -> GradedCoefficients.suits(own, smith.rankBelow(1), smallSlopes))
                .flatMap(GradedCoefficients::of)
                .or(() -> WorstRows.characteristicPolynomial(lift, minors));
    }

    /** Returns what the circles about zero prove. */
    static ProvedPolynomial byCircles(Lift lift) {
        int n = lift.size();
        SlopeBasis basis = new SlopeBasis(lift, "hessenberg");
        Optional<Survey> survey = basis.survey();
        Optional<Cut> cut = survey.map(SlopeCut::of);
        Gaps gaps = basis.gaps(cut, lift.digits(), Gap.Measure.CHI);
        long[] digits = new long[n];
        if (lift.leastDigits() > 0) {
            Arrays.setAll(digits, new Hodge(lift.block(lift.leastDigits()))::digits);
        }
        digits[n - 1] = lift.digitsOfTrace();
        // The deepest series are the longest, and they help to bound those outside, so they go first.
        // A series converges slowest on the circle of a slope, where the bends mostly leave nothing to gain.
        List<Between> all = Lists.reverse(gaps(basis, cut.map(Cut::pieces).orElse(List.of())));
        for (boolean ends : new boolean[] {false, true}) {
            for (Between between : all) {
                gaps.gap(BigInteger.ZERO, between.radius)
                        .map(gap -> gap.bends((radius, margin) ->
                                (ends || !gap.isEnd(radius)) && between.raise(digits.clone(), radius, margin)))
                        .ifPresent(
                                margins -> margins.forEach((radius, margin) -> between.raise(digits, radius, margin)));
            }
        }
        if (gaps.isLimited()) {
            EntrywiseSpectrum.reportLimit(lift.context());
        }
        Polynomial chi = Coefficients.polynomial(
                basis.fitting,
                survey,
                lift.ring(Math.max(1, Longs.max(digits))),
                lift.context().listenerFor(basis.block));
        return new ProvedPolynomial(chi, k -> Math.toIntExact(digits[k]));
    }

    private static List<Between> gaps(SlopeBasis basis, List<Piece> pieces) {
        int inside = basis.lift.size();
        Radii radii = new Radii(inside);
        List<Between> gaps = new ArrayList<>(List.of(new Between(Rational.of(-1), inside, 0)));
        if (basis.fitting.units() > 0) {
            inside -= basis.fitting.units();
            gaps.add(new Between(radii.above(Rational.ZERO), inside, 0));
        }
        long determinant = 0;
        for (Piece piece : pieces) {
            Optional<Rational> inner = piece.annulus().inner();
            if (inner.isPresent()) {
                inside -= piece.size();
                determinant += Pluq.of(piece.enclosure().matrix()).valuationSum(piece.size());
                gaps.add(new Between(radii.above(inner.get()), inside, determinant));
            }
        }
        return gaps;
    }
}
