package org.padiclinalg.entrywise;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.eigen.LiftingEigenMethod;
import org.padiclinalg.eigen.Spectrum;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.factor.ProvedFactor;
import org.padiclinalg.method.EigenMethod;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.scaled.EntrywiseMatrix;
import org.padiclinalg.scaled.MinPlus;
import org.padiclinalg.scaled.MonicPolynomials;
import org.padiclinalg.spectrum.Coefficients;
import org.padiclinalg.spectrum.Projector;
import org.padiclinalg.spectrum.Slopes;
import org.padiclinalg.work.Context;

/**
 * The spectral values of a square matrix with a precision for each entry. {@link WorstRows} and {@link Gershgorin} mostly find
 * the optimal digits at the cost of one precision. Where they do not, the entrywise test gives them if the budget allows
 * it. Otherwise {@link RowScaling} does what it can, and the listener hears if that may have lost something.
 */
public final class EntrywiseSpectrum {
    private final Context context;
    private final Supplier<Lift> lift;
    private final Supplier<Optional<RowScaling>> byRows;

    /**
     * A result for p^-shift times the matrix.
     *
     * @param <T> its type
     * @param result what was found
     * @param shift the scale
     */
    public record Scaled<T>(T result, int shift) {}

    public EntrywiseSpectrum(EntrywiseMatrix matrix, Context context) {
        this.context = context.unforced();
        lift = Suppliers.memoize(() -> new Lift(matrix, context));
        byRows = Suppliers.memoize(() -> RowScaling.of(lift.get()));
    }

    /** Returns the v such that the results on blocks are those of p^-v times the matrix. */
    public int shift() {
        return lift.get().shift();
    }

    /** Returns the lift at the largest precision, on that scale. */
    public Block finest() {
        return lift.get().block(lift.get().digits());
    }

    private void reportLimit() {
        reportLimit(context);
    }

    static void reportLimit(Context context) {
        context.listener().limited("the precision of each entry was used only in part, and may determine more");
    }

    /** Tells whether {@link RowScaling} proves all that the test would. */
    private boolean isKnownByRows() {
        return Potentials.isLossless(lift.get().precisions()) && byRows.get().isPresent();
    }

    private <T> Optional<T> best(Function<Lift, Optional<T>> test, Function<RowScaling, T> scaled) {
        if (isKnownByRows()) {
            return byRows.get().map(scaled);
        }
        Optional<T> tested = test.apply(lift.get());
        if (tested.isEmpty()) {
            reportLimit();
        }
        return tested.or(() -> byRows.get().map(scaled));
    }

    /** Returns the slopes, given those at the least precision. */
    public List<Slope> slopes(List<Slope> atLeast) {
        List<Slope> slopes = atLeast;
        if (!Slopes.isComplete(slopes)) {
            slopes = better(slopes, byRows.get().map(rows -> rows.slopes(context)));
        }
        if (Slopes.isComplete(slopes) || isKnownByRows()) {
            return slopes;
        }
        Optional<List<Slope>> tested = Polygon.of(lift.get()).map(Polygon::slopes);
        if (tested.isEmpty()) {
            reportLimit();
        }
        return better(slopes, tested);
    }

    private List<Slope> better(List<Slope> slopes, Optional<List<Slope>> ofLift) {
        return ofLift.map(found -> Slopes.better(
                        slopes,
                        found.stream().map(slope -> slope.shifted(shift())).toList()))
                .orElse(slopes);
    }

    /** Returns the coefficients of chi, given a way to those at the least precision. */
    public List<Padic> coefficients(Supplier<List<Padic>> atLeast) {
        return new WorstRows(lift.get())
                .characteristicPolynomial()
                .map(proved ->
                        MonicPolynomials.rescaled(Coefficients.truncated(proved.chi(), proved.digits()), shift()))
                .orElseGet(() -> sharpened(atLeast.get()));
    }

    private List<Padic> sharpened(List<Padic> atLeast) {
        Optional<List<Padic>> tested = Polygon.of(lift.get())
                .map(polygon ->
                        MonicPolynomials.rescaled(Coefficients.truncated(polygon.chi(), polygon.digits()), shift()));
        if (tested.isEmpty()) {
            reportLimit();
        }
        return tested.or(() -> byRows.get()
                        .map(rows -> MonicPolynomials.rescaled(rows.coefficients(context), shift() + rows.shift())))
                .map(found -> IntStream.range(0, found.size())
                        .mapToObj(k -> better(atLeast.get(k), found.get(k)))
                        .toList())
                .orElse(atLeast);
    }

    /** Returns whichever of two values for one number has more digits. */
    public static Padic better(Padic one, Padic other) {
        return other.precision() > one.precision() ? other : one;
    }

    /** Returns the eigenvalues of the scaled lift with their optimal digits, if {@link Gershgorin} proves them. */
    public Optional<Spectrum> separatedSpectrum(EigenMethod method) {
        Block block = lift.get().working(lift.get().digits(), method.name());
        return Gershgorin.of(lift.get(), block, method).map(Gershgorin::spectrum);
    }

    /** Returns the factors of chi with their optimal digits, if {@link WorstRows} proves them. */
    public Optional<Scaled<List<ProvedFactor>>> coprimeFactors() {
        return new WorstRows(lift.get()).factors().map(factors -> new Scaled<>(factors, shift()));
    }

    /** The same if they are all linear, and {@link Gershgorin} proves them. */
    public Optional<Scaled<List<ProvedFactor>>> linearFactors() {
        return Gershgorin.of(lift.get(), finest(), new LiftingEigenMethod())
                .filter(Gershgorin::isSplit)
                .map(discs -> new Scaled<>(discs.linearFactors(), shift()));
    }

    /** Returns the eigenvalues of the scaled lift, unless neither way is open. */
    public Optional<Spectrum> spectrum() {
        return best(whole -> Regions.of(whole).map(Regions::spectrum), rows -> rows.spectrum(lift.get()));
    }

    /** Returns the factors of chi, unless neither way is open. */
    public Optional<Scaled<List<ProvedFactor>>> factors() {
        return best(
                whole -> Regions.of(whole).map(regions -> new Scaled<>(Regions.factors(regions), shift())),
                rows -> new Scaled<>(rows.factors(context), shift() + rows.shift()));
    }

    /**
     * Returns the projector P onto the eigenvalues of the scaled lift that are units, if that is known modulo p. An error E
     * moves P by the solutions of two Sylvester equations that are invertible modulo p, with the right-hand sides PE(1 - P)
     * and (1 - P)EP. Each term of higher order has one of these as a factor, and another error, so the digits are optimal.
     */
    public Optional<Projector> ordinaryProjector() {
        if (lift.get().leastDigits() < 1) {
            return Optional.empty();
        }
        return Projector.of(lift.get().working(lift.get().digits(), "lifting"), Rational.ZERO, context)
                .map(found -> {
                    Block rest = Blocks.minusScalar(found.scaled(), BigInteger.ONE);
                    long digits = Math.min(leastError(found.scaled(), rest), leastError(rest, found.scaled()));
                    return new Projector(found.part(), found.scaled(), 0, (int) Math.min(digits, found.precision()));
                });
    }

    /** Returns the least valuation that AEB can have. */
    private long leastError(Block a, Block b) {
        long[] rows = IntStream.range(0, b.rows())
                .mapToLong(j -> b.row(j).leastValuation().valuation())
                .toArray();
        long[] images = MinPlus.apply(lift.get().precisions(), rows);
        return IntStream.range(0, images.length)
                .mapToLong(i -> a.column(i).leastValuation().valuation() + images[i])
                .min()
                .orElseThrow();
    }

    /** Returns the projector of the scaled matrix onto the slopes of the given one up to a bound, if it is determined. */
    public Optional<Projector> projector(Rational bound) {
        Rational scaled = bound.subtract(Rational.of(shift()));
        if (scaled.signum() < 0) {
            return Projector.of(finest(), scaled, context);
        }
        Optional<Polygon> polygon = Polygon.of(lift.get());
        if (polygon.isEmpty()) {
            reportLimit();
        }
        return polygon.flatMap(circles -> Projector.of(finest(), scaled, context)
                .flatMap(found -> circles.projectorDigits(scaled).stream()
                        .mapToObj(digits -> new Projector(found.part(), found.scaled(), found.denominator(), (int)
                                Math.min(digits, found.precision())))
                        .findFirst()));
    }
}
