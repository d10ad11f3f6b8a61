package org.padiclinalg;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import com.google.common.collect.Comparators;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.entrywise.EntrywiseSpectrum;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.spectrum.Projector;
import org.padiclinalg.work.Context;

/**
 * The part of M whose slopes are at most a bound. With the bound 0 it is the ordinary, or unit-root, part.
 *
 * @param basis orthonormal rows B that span it, exact for some lift
 * @param restriction R, with M B^T = B^T R + O(p^N)
 * @param projector onto this part along the other slopes, acting on columns; its digits hold for every lift
 */
public record Projection(PadicMatrix basis, PadicMatrix restriction, PadicMatrix projector) {
    static Projection of(PadicMatrix matrix, Rational asked) {
        ScaledBlock m = matrix.scaled();
        Rational bound = simplest(asked, matrix);
        Context context = matrix.context();
        Optional<Projection> finer = Optional.empty();
        if (!matrix.hasOnePrecision()) {
            EntrywiseSpectrum entrywise = new EntrywiseSpectrum(matrix.entries(), context);
            finer = entrywise.projector(bound).map(found -> of(matrix, found, entrywise.shift()));
        }
        return finer.or(() -> Projector.of(
                                m.working(context, "lifting"), bound.subtract(Rational.of(m.shift())), context)
                        .map(found -> of(matrix, found, m.shift())))
                .orElseThrow(() -> new PrecisionException("at " + m.bigO() + " the slopes up to " + asked
                        + " cannot be told from those above; more digits would help"
                        + (matrix.hasOnePrecision() ? "" : ", or for a large matrix a larger work budget")));
    }

    /**
     * Returns a small fraction that parts the slopes of every lift as the bound does. A slope has a denominator of at most n and
     * is at least the valuation of M. No precision tells an eigenvalue from zero beyond the digits of the largest modulus.
     */
    private static Rational simplest(Rational bound, PadicMatrix m) {
        Rational near = Comparators.max(
                Rational.of(m.valuation() - 1L),
                Comparators.min(bound, Rational.of(Modulus.MAX_BITS).add(Rational.of(m.valuation()))));
        return IntStream.rangeClosed(1, Math.max(1, m.rows()))
                .mapToObj(e -> new Rational(near.multiply(Rational.of(e)).floor(), BigInteger.valueOf(e)))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** Takes the projector of a lift of p^-shift M. */
    private static Projection of(PadicMatrix matrix, Projector found, int shift) {
        ScaledBlock m = matrix.scaled();
        int dimension = found.part().dimension();
        // Every lift has the same projector onto nothing or everything, so neither scaling M nor its worst entry costs
        // digits.
        int digits = Math.max(found.precision(), matrix.largestPrecision());
        PadicMatrix projector = !isTrivial(dimension, m)
                ? new PadicMatrix(ScaledBlock.of(found.scaled(), -found.denominator(), found.precision()))
                : dimension == 0
                        ? PadicMatrix.zero(m.prime(), digits, m.rows(), m.rows())
                        : PadicMatrix.identity(m.prime(), digits, dimension);
        return new Projection(
                new PadicMatrix(m.basis(
                        found.part().basis().transposed().copyIn(m.unit().ring()))),
                new PadicMatrix(ScaledBlock.of(found.part().restriction(), shift, m.precision())),
                projector);
    }

    private static boolean isTrivial(int dimension, ScaledBlock m) {
        return dimension == 0 || dimension == m.rows();
    }

    /** Returns the images of some vectors, which are the rows of a matrix, as rows. */
    public PadicMatrix apply(PadicMatrix vectors) {
        checkInput(
                vectors.columns() == projector.rows(),
                "the vectors have %s entries, but the matrix has %s rows",
                vectors.columns(),
                projector.rows());
        return vectors.multiply(projector.transpose());
    }

    /** Multiplies out M B^T = B^T R, and checks that the projector fixes the basis and commutes with M. */
    public boolean holdsFor(PadicMatrix m) {
        Identities check = new Identities(m);
        PadicMatrix columns = basis.transpose();
        return check.isOrthonormal(basis)
                && (basis.rows() == 0
                        || check.agree(check.product(m, columns), check.product(columns, restriction), m.precision()))
                && check.agree(check.product(projector, columns), columns.scaled())
                && check.agree(check.product(projector, projector), projector.scaled())
                && check.agree(check.product(projector, m), check.product(m, projector));
    }

    @Override
    public String toString() {
        return "dimension " + basis.rows() + "\nbasis = " + basis + "\nrestriction = " + restriction + "\nprojector = "
                + projector;
    }
}
