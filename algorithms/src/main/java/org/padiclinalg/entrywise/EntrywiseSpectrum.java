package org.padiclinalg.entrywise;

import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.eigen.LiftingEigenMethod;
import org.padiclinalg.eigen.Spectrum;
import org.padiclinalg.factor.ProvedFactor;
import org.padiclinalg.method.EigenMethod;
import org.padiclinalg.number.Rational;
import org.padiclinalg.scaled.Lifts;
import org.padiclinalg.spectrum.Projector;
import org.padiclinalg.spectrum.ProvedPolynomial;
import org.padiclinalg.work.Context;

/**
 * The spectral values of a square matrix with a precision for each entry. {@link WorstRows} and {@link Gershgorin} often find
 * the optimal digits at once, and {@link Gaps} makes the entrywise test where they do not. If the budget rules that out,
 * {@link RowScaling} does what it can, and the listener hears if that may have lost something.
 */
public final class EntrywiseSpectrum {

    private final Lift lift;

    /**
     * A result for p^-shift times the matrix.
     *
     * @param <T> its type
     * @param result what was found
     * @param shift the scale
     */
    public record Scaled<T>(T result, int shift) {}

    public EntrywiseSpectrum(Lifts matrix, Context context) {

        lift = new Lift(matrix, context);
    }

    /** Returns the v such that the results on blocks are those of p^-v times the matrix. */
    public int shift() {
        return lift.shift();
    }

    static void reportLimit(Context context) {
        context.listener().limited("the precision of each entry was used only in part, and may determine more");
    }

    /** Returns the slopes of the matrix itself, with a form of the scaled lift. */
    public EntrywiseSlopes slopes() {
        EntrywiseSlopes found = EntrywiseSlopes.of(lift);
        return new EntrywiseSlopes(
                found.slopes().stream().map(slope -> slope.shifted(shift())).toList(), found.form());
    }

    /** Returns chi of the scaled lift. */
    public ProvedPolynomial characteristicPolynomial() {
        return EntrywiseCoefficients.of(lift);
    }

    /** Returns the eigenvalues of the scaled lift, unless the budget is too small. */
    public Optional<Spectrum> spectrum(EigenMethod method) {

        Block block = lift.working(lift.digits(), method.name());
        LeafBasis found = LeafBasis.of(lift, block, method);
        return Gershgorin.of(found, block)
                .map(Gershgorin::spectrum)
                .or(() -> Regions.of(found.basis(), found.withRootless())
                        .or(() -> Regions.byAdjugate(lift, same -> found.withRootless()))
                        .map(regions -> regions.spectrum(found)));
    }

    /** Returns what {@link RowScaling} proves of them instead, and reports that it may be less. */
    public Optional<Spectrum> spectrumByRows() {
        return scaling().map(rows -> rows.spectrum(lift));
    }

    private Optional<RowScaling> scaling() {
        Optional<RowScaling> rows = RowScaling.of(lift);
        reportLimit(lift.context());
        return rows;
    }

    /** Returns the factors of chi, unless the budget is too small. */
    public Optional<Scaled<List<ProvedFactor>>> factors() {

        return WorstRows.factors(lift)
                .or(() -> LeafBasis.of(lift, lift.working(lift.digits(), "maclane"), new LiftingEigenMethod())
                        .factors()
                        .map(found -> found.size() == 1
                                ? List.of(found.get(0)
                                        .sharpenedBy(characteristicPolynomial().numbers()))
                                : found))
                .map(factors -> new Scaled<>(factors, shift()));
    }

    /** Returns what {@link RowScaling} proves of them instead, and reports that it may be less. */
    public Optional<Scaled<List<ProvedFactor>>> factorsByRows() {
        return scaling().map(rows -> new Scaled<>(rows.factors(lift.context()), shift() + rows.shift()));
    }

    /** Returns the projector of the scaled matrix onto the slopes of the given one up to a bound, if it is determined. */
    public Optional<Projector> projector(Rational bound) {
        return EntrywiseProjector.of(lift, bound.subtract(Rational.of(shift())));
    }
}
