package org.padiclinalg;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.operation.ProjectOperation;
import org.padiclinalg.scaled.ScaledBlock;

/**
 * The part of M whose slopes are at most a bound. With the bound 0 it is the ordinary, or unit-root, part.
 *
 * @param basis orthonormal rows B that span it, exact for some lift
 * @param restriction R, with M B^T = B^T R + O(p^N)
 * @param projector onto this part along the other slopes, acting on columns; its digits hold for every lift
 */
public record Projection(PadicMatrix basis, PadicMatrix restriction, PadicMatrix projector) {
    static Projection of(PadicMatrix matrix, Rational bound) {
        ScaledBlock m = matrix.scaled();
        ProjectOperation found = ProjectOperation.of(matrix.operand(), bound, matrix.context())
                .orElseThrow(() -> new PrecisionException("at " + m.bigO() + " the slopes up to " + bound
                        + " cannot be told from those above; more digits would help"
                        + (matrix.hasOnePrecision() ? "" : ", or for a large matrix a larger work budget")));
        // Every lift has the same projector onto nothing or everything, so neither scaling M nor its worst entry costs
        // digits.
        int digits = Math.max(matrix.largestPrecision(), found.digits());
        PadicMatrix projector = found.projector()
                .map(PadicMatrix::new)
                .orElseGet(() -> found.part().dimension() == 0
                        ? PadicMatrix.zero(m.prime(), digits, m.rows(), m.rows())
                        : PadicMatrix.identity(m.prime(), digits, m.rows()));
        return new Projection(
                new PadicMatrix(m.basis(
                        found.part().basis().transposed().copyIn(m.unit().ring()))),
                new PadicMatrix(ScaledBlock.of(found.part().restriction(), found.shift(), m.precision())),
                projector);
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
