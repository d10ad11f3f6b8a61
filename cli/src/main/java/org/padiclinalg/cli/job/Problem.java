package org.padiclinalg.cli.job;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.padiclinalg.ExactMatrix;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Result;
import org.padiclinalg.Settings;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.cli.report.Spelling;
import org.padiclinalg.number.RationalMatrix;

/**
 * One input, ready to compute on.
 *
 * @param name what the input calls it
 * @param constant the matrix with the settings; over an extension its constant term, which has the shape and the precisions
 * @param extension the matrix with the settings, if it is over an extension of Q_p
 * @param exact the same entries as exact rationals, under {@code --exact}
 * @param polynomial whether its one row is the coefficients of a polynomial
 * @param modular whether it was written over the ring Z/p^N
 * @param fieldSize the q that it gives for a Frobenius matrix
 * @param inBatch whether it is one of many
 * @param recorder hears the computation
 * @param settings those of the matrix, for a computation on a result
 */
public record Problem(
        Optional<String> name,
        PadicMatrix constant,
        Optional<UnramifiedMatrix> extension,
        Optional<Exact> exact,
        boolean polynomial,
        boolean modular,
        Optional<BigInteger> fieldSize,
        boolean inBatch,
        Recorder recorder,
        Settings settings) {
    /**
     * Exact entries.
     *
     * @param matrix with the settings and the cap
     * @param entries as they were read
     */
    public record Exact(ExactMatrix matrix, RationalMatrix entries) {}

    /** Returns the matrix over Q_p. Whatever asks for it so refuses one over an extension. */
    public PadicMatrix matrix() {
        checkInput(
                extension.isEmpty(),
                "this is for matrices over Q_p, and the entries lie in %s; over an extension there are charpoly, det, inverse, solve, kernel, svd, slopes, eigen, norm, weil and convert, without --exact, --modular, --fields and --extensions",
                field());
        return constant;
    }

    /** Returns such as {@code Q_7} or {@code Q_3[a]/(a^2 + 1)}. */
    public String field() {
        return extension.map(m -> m.field().toString()).orElseGet(() -> "Q_" + constant.prime());
    }

    /** Answers in one way over Q_p, and in another over an extension. */
    public Answer answer(
            Function<Problem, Answer> overPrimeField, BiFunction<Problem, UnramifiedMatrix, Answer> overExtension) {
        return extension.isPresent() ? overExtension.apply(this, extension.get()) : overPrimeField.apply(this);
    }

    /** Computes on the exact matrix if there is one, and otherwise on the p-adic one. */
    public <T> T compute(Function<PadicMatrix, T> padic, Function<ExactMatrix, T> exactly) {
        return exact.isPresent() ? exactly.apply(exact.get().matrix()) : padic.apply(matrix());
    }

    /** The same, for a value that has a certificate. */
    public <T> Result<T> prove(Function<PadicMatrix, T> padic, Function<ExactMatrix, T> exactly) {
        return compute(m -> Result.of(m, padic), m -> Result.of(m, exactly));
    }

    /** Returns the matrix at a working precision, which differs from the input's only if the entries are exact. */
    public PadicMatrix at(int precision) {
        return exact.map(given -> PadicMatrix.of(constant.prime(), precision, given.entries()))
                .orElseGet(this::matrix);
    }

    /** Returns such as {@code a 4 x 4 matrix over Q_7, known to O(7^10)}. */
    public String subject() {
        return constant.hasOnePrecision()
                ? shape() + (exact.isPresent() ? ", taken as exact" : ", known to " + bigO())
                : shape() + ", with a precision for each entry";
    }

    /** The same, for a result that uses only the least precision. */
    public String subjectAtLeast() {
        return constant.hasOnePrecision() ? subject() : shape() + ", cut to its least precision " + bigO();
    }

    private String shape() {
        return "the " + constant.rows() + " x " + constant.columns() + " matrix M over " + field();
    }

    /** Returns such as {@code O(7^10)}. */
    public String bigO() {
        return Spelling.bigO(constant.prime(), constant.precision());
    }
}
