package org.padiclinalg.entrywise;

import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.number.Rational;
import org.padiclinalg.scaled.MinPlus;
import org.padiclinalg.scaled.MinPlus.Operator;
import org.padiclinalg.separation.Cut;
import org.padiclinalg.separation.SlopeCut;
import org.padiclinalg.separation.Survey;
import org.padiclinalg.spectrum.Projector;

/** The projector of a scaled lift onto its slopes up to a bound, with the digits that all lifts share. */
final class EntrywiseProjector {
    /** The digits depend on many entries of the resolvent, so each series gets this many terms. */
    private static final int TERMS = 4;

    private EntrywiseProjector() {}

    /** Returns nothing unless every lift has as many such slopes, and the budget allows the proof. */
    static Optional<Projector> of(Lift lift, Rational bound) {
        if (bound.signum() > 0 || (bound.signum() == 0 && lift.leastDigits() < 1)) {
            return byCircles(new SlopeBasis(lift, "lifting"), bound);
        }
        return Projector.of(lift.working(lift.digits(), "lifting"), bound, lift.context())
                .map(found -> bound.signum() < 0 ? found : found.truncated(ordinaryDigits(lift, found.scaled())));
    }

    /**
     * Takes the projector P onto the units of a matrix that is known modulo p. An error E moves P by the solutions of two
     * Sylvester equations that are invertible modulo p, with the right-hand sides PE(1 - P) and (1 - P)EP. Each term of higher
     * order has one of these as a factor, and another error, so the digits are optimal.
     */
    private static long ordinaryDigits(Lift lift, Block projector) {
        Block rest = Blocks.minusScalar(projector, BigInteger.ONE);
        return Math.min(leastError(lift, projector, rest), leastError(lift, rest, projector));
    }

    /** Returns the least valuation that AEB can have. */
    private static long leastError(Lift lift, Block a, Block b) {
        long[] images = lift.errors()
                .apply(IntStream.range(0, b.rows())
                        .mapToLong(j -> b.row(j).leastValuation().valuation())
                        .toArray());
        return IntStream.range(0, images.length)
                .mapToLong(i -> a.column(i).leastValuation().valuation() + images[i])
                .min()
                .orElseThrow();
    }

    private static Optional<Projector> byCircles(SlopeBasis basis, Rational bound) {
        Lift lift = basis.lift;
        Optional<Survey> survey = basis.survey();
        Optional<Cut> cut = survey.flatMap(found -> SlopeCut.at(found, bound));
        if (survey.isPresent() && cut.isEmpty()) {
            return Optional.empty();
        }
        Gaps gaps = basis.gaps(cut, lift.digits(), Gap.Measure.MEAN);
        // No eigenvalue has a valuation between the bound and this, so either circle fixes the count.
        Rational beyond = bound.add(
                new Rational(BigInteger.ONE, bound.denominator().multiply(BigInteger.valueOf(2L * lift.size()))));
        Optional<Projector> projector = Stream.of(gaps.radii().above(bound), beyond)
                .flatMap(radius -> gaps.gap(BigInteger.ZERO, radius).filter(gap -> gap.isPositive(radius)).stream())
                .findFirst()
                .flatMap(gap -> {
                    Projector found = Projector.of(basis.block, basis.fitting, cut, bound, lift.context());
                    return found.part().dimension() % lift.size() == 0
                            ? Optional.of(found)
                            : digits(lift, gap).map(found::truncated);
                });
        if (gaps.isLimited()) {
            EntrywiseSpectrum.reportLimit(lift.context());
            return Optional.empty();
        }
        return projector;
    }

    /** Takes the gap at the bound, and returns the most digits that one of its circles gives, if any bounds them. */
    private static Optional<Long> digits(Lift lift, Gap gap) {
        // An entry counts in a term of first order only within the spread of the precisions above the largest,
        // and in any term within twice that.
        long spread = (long) lift.digits() - lift.leastDigits();
        gap.expanded(TERMS, spread + 1);
        List<Radius> circles = gap.bends((circle, margin) -> true).keySet().stream()
                .map(Radius::of)
                .toList();
        List<LaurentSeries> series = gap.expanded(TERMS, spread + 1);
        Optional<Long> proved = digits(lift, series, circles, LaurentSeries::bounds);
        if (proved.equals(digits(lift, series, circles, LaurentSeries::boundsWithoutCap))) {
            return proved;
        }
        int terms = series.stream().mapToInt(one -> one.terms().size()).max().orElseThrow();
        return digits(lift, gap.expanded(terms, 2 * spread + 1), circles, LaurentSeries::bounds);
    }

    private static Optional<Long> digits(
            Lift lift,
            List<LaurentSeries> series,
            List<Radius> circles,
            BiFunction<LaurentSeries, Radius, long[][]> bounds) {
        return circles.stream()
                .map(circle -> digits(
                        bounds.apply(series.get(0), circle),
                        bounds.apply(series.get(1), circle),
                        MinPlus.affine(lift.precisions(), circle.scale(), 0),
                        circle))
                .flatMap(Optional::stream)
                .max(Long::compare);
    }

    /**
     * The projector is a residue of R, which changes by RER + RERER + .... A term has no residue unless two of its factors R
     * side by side are from different series.
     */
    private static Optional<Long> digits(long[][] inside, long[][] outside, long[][] errors, Radius circle) {
        long[][] rho = MinPlus.affine(inside, 1, 0);
        MinPlus.lower(rho, outside);
        Operator r = new Operator(rho);
        Operator e = new Operator(errors);
        return MinPlus.closure(e, r, new long[rho.length])
                .map(ends -> new long[][] {
                    MinPlus.apply(inside, e.apply(MinPlus.apply(outside, ends))),
                    MinPlus.apply(outside, e.apply(MinPlus.apply(inside, ends)))
                })
                .flatMap(pairs -> MinPlus.closure(r, e, MinPlus.leastOfRows(pairs, 0, 2)))
                .map(paths -> -Math.floorDiv(-Longs.min(paths) - circle.scaled(), circle.scale()));
    }
}
