package org.padiclinalg.cli.job;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import org.padiclinalg.ExactMatrix;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.cli.report.Spelling;
import org.padiclinalg.number.RationalMatrix;

/**
 * One input, ready to compute on.
 *
 * @param name what the input calls it
 * @param matrix at the precision of the input, with the settings
 * @param exact the same entries as exact rationals, under {@code --exact}
 * @param polynomial whether its one row is the coefficients of a polynomial
 * @param modular whether it was written over the ring Z/p^N
 * @param fieldSize the q that it gives for a Frobenius matrix
 * @param inBatch whether it is one of many
 * @param recorder hears the computation
 */
public record Problem(
        Optional<String> name,
        PadicMatrix matrix,
        Optional<Exact> exact,
        boolean polynomial,
        boolean modular,
        Optional<BigInteger> fieldSize,
        boolean inBatch,
        Recorder recorder) {
    /**
     * Exact entries.
     *
     * @param matrix with the settings and the cap
     * @param entries as they were read
     */
    public record Exact(ExactMatrix matrix, RationalMatrix entries) {}

    /** Computes on the exact matrix if there is one, and otherwise on the p-adic one. */
    public <T> T compute(Function<PadicMatrix, T> padic, Function<ExactMatrix, T> exactly) {
        return exact.isPresent() ? exactly.apply(exact.get().matrix()) : padic.apply(matrix);
    }

    /** Returns the matrix at a working precision, which differs from the input's only if the entries are exact. */
    public PadicMatrix at(int precision) {
        return exact.map(given -> PadicMatrix.of(matrix.prime(), precision, given.entries()))
                .orElse(matrix);
    }

    /** Returns such as {@code a 4 x 4 matrix over Q_7, known to O(7^10)}. */
    public String subject() {
        return matrix.hasOnePrecision()
                ? shape() + (exact.isPresent() ? ", taken as exact" : ", known to " + bigO())
                : shape() + ", with a precision for each entry";
    }

    /** The same, for a result that uses only the least precision. */
    public String subjectAtLeast() {
        return matrix.hasOnePrecision() ? subject() : shape() + ", cut to its least precision " + bigO();
    }

    private String shape() {
        return "the " + matrix.rows() + " x " + matrix.columns() + " matrix M over Q_" + matrix.prime();
    }

    /** Returns such as {@code O(7^10)}. */
    public String bigO() {
        return Spelling.bigO(matrix.prime(), matrix.precision());
    }
}
