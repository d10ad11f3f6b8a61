package org.padiclinalg;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.number.Slope;

/**
 * A square matrix of exact rationals, seen p-adically. Each method doubles the working precision until its answer has the
 * digits that were asked for, and throws {@link PrecisionException} at the cap.
 */
public final class ExactMatrix {
    /** The cap on the working precision is by default the larger of this and 64 times the digits asked for. */
    public static final int DEFAULT_CAP = 1 << 14;

    private static final int CAP_FACTOR = 64;
    private static final int SHADOW_BITS = 48;

    private final BigInteger prime;
    private final int digits;
    private final RationalMatrix entries;
    private final Settings settings;
    private final int cap;

    private ExactMatrix(BigInteger prime, int digits, RationalMatrix entries, Settings settings, int cap) {
        this.prime = prime;
        this.digits = digits;
        this.entries = entries;
        this.settings = settings;
        this.cap = cap;
    }

    /** Asks for answers to O(p^digits). */
    public static ExactMatrix of(BigInteger prime, int digits, RationalMatrix entries) {
        Arithmetic.automatic().ring(prime, digits);
        long cap = Math.min(Math.max(DEFAULT_CAP, (long) CAP_FACTOR * digits), Modulus.MAX_BITS / prime.bitLength());
        return new ExactMatrix(prime, digits, entries, Settings.defaults(), (int) cap);
    }

    /** Returns this matrix with other settings. */
    public ExactMatrix with(Settings other) {
        return new ExactMatrix(prime, digits, entries, other, cap);
    }

    /** Returns this matrix with another cap on the working precision. */
    public ExactMatrix withCap(int precision) {
        checkArgument(precision >= digits, "the cap %s is below the %s digits asked for", precision, digits);
        return new ExactMatrix(prime, digits, entries, settings, precision);
    }

    /** Returns the determinant. */
    public Padic determinant() {
        return refine(PadicMatrix::determinant, value -> value.precision() >= digits)
                .truncate(digits);
    }

    /** Returns the characteristic polynomial. */
    public PadicPolynomial characteristicPolynomial() {
        return truncated(refine(PadicMatrix::characteristicPolynomial, this::isPrecise));
    }

    private boolean isPrecise(PadicPolynomial f) {
        return f.coefficients().stream().allMatch(c -> c.precision() >= digits);
    }

    private boolean isPrecise(Eigenvalue e) {
        return e.value().precision() >= digits && (e.multiplicity() > 1 || e.vectorPrecision() >= digits);
    }

    private PadicPolynomial truncated(PadicPolynomial f) {
        return new PadicPolynomial(
                f.coefficients().stream().map(c -> c.truncate(digits)).toList());
    }

    /** Returns the factors of the characteristic polynomial. Repeated ones, which no precision separates, stay unresolved. */
    public List<Factor> factor() {
        Supplier<Integer> repeated = Suppliers.memoize(() -> unresolved(shadow().factor()));
        List<Factor> factors = refine(
                PadicMatrix::factor,
                found -> found.stream().allMatch(f -> isPrecise(f.polynomial()))
                        && (unresolved(found) == 0 || unresolved(found) <= repeated.get()));
        return factors.stream()
                .map(f -> new Factor(truncated(f.polynomial()), f.slope(), f.extension()))
                .toList();
    }

    private static int unresolved(List<Factor> factors) {
        return factors.stream()
                .filter(f -> !f.isIrreducible())
                .mapToInt(f -> f.polynomial().degree())
                .sum();
    }

    /** Returns the eigenvalues. A repeated one is a cluster; distinct ones are listed apart, even if their digits agree. */
    public Eigensystem eigen(Side side) {
        Supplier<Integer> repeated = Suppliers.memoize(() -> unresolved(shadow().factor()));
        Eigensystem system = refine(m -> m.eigen(side), found -> {
            int clustered = found.eigenvalues().stream()
                    .mapToInt(Eigenvalue::multiplicity)
                    .filter(m -> m > 1)
                    .sum();
            return found.eigenvalues().stream().allMatch(this::isPrecise)
                    && (clustered == 0 || clustered <= repeated.get());
        });
        int vectorDigits = digits + entries.denominatorDigits(prime);
        List<Eigenvalue> eigenvalues = system.eigenvalues().stream()
                .map(e -> new Eigenvalue(
                        e.value().truncate(digits),
                        e.multiplicity(),
                        e.vectors().truncate(vectorDigits),
                        Math.min(digits, e.vectorPrecision())))
                .toList();
        return new Eigensystem(eigenvalues, system.outside(), side);
    }

    /**
     * Returns the decomposition with the slope of every eigenvalue but zero. T and U keep the working precision, since
     * fewer digits would not show the slopes.
     */
    public NewtonDecomposition newton() {
        int zeros = shadow().slopes().stream()
                .filter(s -> !s.determined())
                .mapToInt(Slope::size)
                .sum();
        return refine(
                PadicMatrix::newton,
                found -> found.blocks().stream()
                        .allMatch(s -> s.determined()
                                || (s.size() <= zeros && s.value().compareTo(Rational.of(digits)) >= 0)));
    }

    /**
     * Returns the matrix modulo a large prime. It has at least as many zero and repeated eigenvalues, and nearly always no
     * more, which tells when further digits cannot separate anything.
     */
    private PadicMatrix shadow() {
        BigInteger other = BigInteger.ONE.shiftLeft(SHADOW_BITS).nextProbablePrime();
        while (entries.denominatorDigits(other) > 0) {
            other = other.nextProbablePrime();
        }
        return PadicMatrix.of(other, 1, entries);
    }

    private <T> T refine(Function<PadicMatrix, T> computation, Predicate<T> isEnough) {
        for (int precision = digits; ; precision = (int) Math.min(cap, 2L * precision)) {
            Settings current = precision == digits ? settings : settings.withAutomaticBackend();
            T answer =
                    computation.apply(PadicMatrix.of(prime, precision, entries).with(current));
            if (isEnough.test(answer)) {
                return answer;
            }
            if (precision >= cap) {
                throw new PrecisionException("the answer has fewer than " + digits + " digits at the cap of " + cap
                        + " working digits; raise the cap, or ask for fewer digits");
            }
        }
    }
}
