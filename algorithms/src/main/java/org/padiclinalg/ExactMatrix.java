package org.padiclinalg;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.certificate.Json;
import org.padiclinalg.certificate.JsonObject;
import org.padiclinalg.exact.BalancedCompanion;
import org.padiclinalg.exact.Multiplicities;
import org.padiclinalg.exact.SquarefreePart;
import org.padiclinalg.number.Extension;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.number.Slope;
import org.padiclinalg.work.WorkingPrecision;
import org.padiclinalg.work.WorkingPrecision.Attempt;

/**
 * A square matrix of exact rationals, seen p-adically. Each method doubles the working precision until its answer has the
 * digits that were asked for, and throws {@link PrecisionException} at the cap. That an eigenvalue is zero or
 * repeated, which no precision shows, is proved over Q.
 */
public final class ExactMatrix {
    /** The cap on the working precision is by default the larger of this and 64 times the digits asked for. */
    public static final int DEFAULT_CAP = 1 << 14;

    private static final int CAP_FACTOR = 64;

    private final BigInteger prime;
    private final int digits;
    private final RationalMatrix entries;
    private final Settings settings;
    private final int cap;
    private final Multiplicities multiplicities;

    private ExactMatrix(BigInteger prime, int digits, RationalMatrix entries, Settings settings, int cap) {
        this(
                prime,
                digits,
                entries,
                settings,
                cap,
                new Multiplicities(
                        entries, settings.arithmetic(), settings.context().listener()));
    }

    private ExactMatrix(
            BigInteger prime,
            int digits,
            RationalMatrix entries,
            Settings settings,
            int cap,
            Multiplicities multiplicities) {
        this.prime = prime;
        this.digits = digits;
        this.entries = entries;
        this.settings = settings;
        this.cap = cap;
        this.multiplicities = multiplicities;
    }

    /** Asks for answers to O(p^digits). */
    public static ExactMatrix of(BigInteger prime, int digits, RationalMatrix entries) {
        checkInput(digits >= 1, "the precision must be at least 1, not %s", digits);
        Arithmetic.automatic().ring(prime, digits);
        long cap = Math.min(Math.max(DEFAULT_CAP, (long) CAP_FACTOR * digits), Modulus.MAX_BITS / prime.bitLength());
        return new ExactMatrix(prime, digits, entries, Settings.defaults(), (int) cap);
    }

    /** Returns this matrix with other settings. */
    public ExactMatrix with(Settings other) {
        return new ExactMatrix(prime, digits, entries, other, cap);
    }

    Settings settings() {
        return settings;
    }

    /** Takes settings that differ only in their listener, and so keeps what has been computed over Q. */
    ExactMatrix heardBy(Settings other) {
        return new ExactMatrix(prime, digits, entries, other, cap, multiplicities);
    }

    /** Returns this matrix with another cap on the working precision. */
    public ExactMatrix withCap(int precision) {
        checkInput(precision >= digits, "the cap %s is below the %s digits asked for", precision, digits);
        return new ExactMatrix(prime, digits, entries, settings, precision);
    }

    /** Returns the determinant. */
    public Padic determinant() {
        Result<Padic> found = refine(PadicMatrix::determinant, value -> value.precision() >= digits);
        Padic value = found.value().truncate(digits);
        return Minutes.certified(
                settings, value, () -> certificate("det", Claims.determinant(Claims.value(value)), witness(found)));
    }

    /** Returns the characteristic polynomial. */
    public PadicPolynomial characteristicPolynomial() {
        Result<PadicPolynomial> found = refine(PadicMatrix::characteristicPolynomial, this::isPrecise);
        PadicPolynomial chi = truncated(found.value());
        return Minutes.certified(
                settings, chi, () -> certificate("charpoly", Claims.coefficients(chi), witness(found)));
    }

    private Certificate certificate(String command, JsonObject claim, JsonObject witness) {
        return new Certificate(command, Claims.input(prime, digits, entries), claim, witness);
    }

    /** The exact matrix is one of the lifts at any working precision, so it has their witness. */
    private static JsonObject witness(Result<?> found) {
        return found.certificate().orElseThrow().witness();
    }

    private boolean isPrecise(PadicPolynomial f) {
        return f.coefficients().stream().allMatch(c -> c.precision() >= digits);
    }

    private boolean isPrecise(Eigenvalue e) {
        return e.value().precision() >= digits && e.vectorPrecision() >= digits;
    }

    private PadicPolynomial truncated(PadicPolynomial f) {
        return new PadicPolynomial(
                f.coefficients().stream().map(c -> c.truncate(digits)).toList());
    }

    /**
     * Returns the irreducible factors of the characteristic polynomial, by rising slope, each as often as it divides. Every
     * slope is determined but that of the factor t, which is infinite and is given as a lower bound.
     */
    public List<Factor> factor() {
        Result<List<Factor>> found = refine(
                PadicMatrix::factor,
                factors -> isResolvedApartFromZero(factors)
                        || !multiplicities.repeatedParts().isEmpty());
        Supplier<List<FactoredPart>> parts = Suppliers.memoize(this::factorParts);
        boolean whole = isResolvedApartFromZero(found.value());
        List<Factor> factors = new ArrayList<>();
        for (Factor f : whole
                ? found.value()
                : parts.get().stream().flatMap(FactoredPart::factors).toList()) {
            if (f.slope().determined()) {
                factors.add(new Factor(truncated(f.polynomial()), f.slope(), f.extension()));
            }
        }
        factors.sort(Comparator.comparing((Factor f) -> f.slope().value())
                .thenComparingInt(f -> f.polynomial().degree()));
        int zeros = entries.rows() - degree(factors);
        Factor zero = zeroFactorAfter(factors);
        factors.addAll(Collections.nCopies(zeros, zero));
        return Minutes.certified(
                settings,
                List.copyOf(factors),
                () -> certificate(
                        "factor",
                        Claims.factors(factors),
                        whole && shows(found.value(), zeros, zero)
                                ? witness(found)
                                : pieces(parts.get(), zeros, zero)));
    }

    /** Tells whether the factors at a working precision have the factor t as often as this, with its digits and its bound. */
    private boolean shows(List<Factor> found, int zeros, Factor zero) {
        return found.stream()
                        .filter(f -> !f.slope().determined()
                                && f.polynomial().degree() == 1
                                && isPrecise(f.polynomial())
                                && f.slope().value().compareTo(zero.slope().value()) >= 0)
                        .count()
                == zeros;
    }

    /** Returns the witness that splits chi over Q first. The factor t is the chi of the matrix [0]. */
    private JsonObject pieces(List<FactoredPart> nonzero, int zeros, Factor zero) {
        List<FactoredPart> parts = new ArrayList<>(nonzero);
        if (zeros > 0) {
            RationalMatrix matrix = RationalMatrix.of(new long[1][1]);
            int bound = zero.slope().value().floor().intValueExact();
            parts.add(new FactoredPart(
                    matrix, zeros, Result.of(PadicMatrix.of(prime, bound, matrix), PadicMatrix::factor)));
        }
        return JsonObject.of(
                "pieces",
                Json.list(
                        parts,
                        part -> JsonObject.of("multiplicity", Json.of(part.multiplicity))
                                .with("matrix", Claims.rows(part.matrix))
                                .with("witness", witness(part.found))));
    }

    /** A root at 0 has no determined slope. So if no more roots lack one, the other factors have all the nonzero roots. */
    private boolean isResolvedApartFromZero(List<Factor> factors) {
        List<Factor> nonzero =
                factors.stream().filter(f -> f.slope().determined()).toList();
        int undetermined = degree(factors) - degree(nonzero);
        return nonzero.stream().allMatch(this::isResolved)
                && (undetermined == 0 || undetermined == multiplicities.ofZero());
    }

    private boolean isResolved(Factor f) {
        return f.isIrreducible() && f.slope().determined() && isPrecise(f.polynomial());
    }

    private static int degree(List<Factor> factors) {
        return factors.stream().mapToInt(f -> f.polynomial().degree()).sum();
    }

    /** A matrix whose chi divides that of this one so often, with its factors. */
    private record FactoredPart(RationalMatrix matrix, int multiplicity, Result<List<Factor>> found) {
        Stream<Factor> factors() {
            return found.value().stream().flatMap(f -> Collections.nCopies(multiplicity, f).stream());
        }
    }

    /** Returns the factors other than t. A part is squarefree, so some finite precision resolves it. */
    private List<FactoredPart> factorParts() {
        List<FactoredPart> parts = new ArrayList<>();
        for (SquarefreePart part : multiplicities.parts()) {
            ExactMatrix companion = companion(part);
            parts.add(new FactoredPart(
                    companion.entries,
                    part.multiplicity(),
                    companion.refine(
                            PadicMatrix::factor, found -> found.stream().allMatch(this::isResolved))));
        }
        return parts;
    }

    /** Returns t, with a bound for its slope that is at least the digits asked for, and above those of the sorted others. */
    private Factor zeroFactorAfter(List<Factor> others) {
        BigInteger bound = BigInteger.valueOf(digits);
        if (!others.isEmpty()) {
            bound = bound.max(
                    others.get(others.size() - 1).slope().value().floor().add(BigInteger.ONE));
        }
        return new Factor(
                new PadicPolynomial(List.of(Padic.of(prime, digits, Rational.ZERO))),
                new Slope(1, Rational.of(bound), false),
                Optional.of(new Extension(1, 1)));
    }

    /**
     * Returns the eigenvalues. Each entry is one eigenvalue in Q_p with its algebraic multiplicity and a basis of its
     * eigenspace; distinct ones are
     * listed apart, even if their digits agree.
     */
    public Eigensystem eigen(Side side) {
        Supplier<Multiset<Integer>> repeated = Suppliers.memoize(this::multiplicitiesOfRepeatedRoots);
        // A repeated root in Q_p is counted whole in one cluster. So if the clusters have just the sizes of those
        // roots, each holds one of them and nothing else.
        Result<Eigensystem> result = refine(
                m -> m.eigen(side),
                found -> found.eigenvalues().stream().allMatch(this::isPrecise)
                        && (clusterSizes(found).isEmpty() || clusterSizes(found).equals(repeated.get()))
                        && hasTrueEigenspaces(found));
        Eigensystem system = result.value();
        int vectorDigits = digits + entries.denominatorDigits(prime);
        List<Eigenvalue> eigenvalues = system.eigenvalues().stream()
                .map(e -> new Eigenvalue(
                        e.value().truncate(digits),
                        e.multiplicity(),
                        e.vectors().truncate(vectorDigits),
                        Math.min(digits, e.vectorPrecision())))
                .toList();
        Eigensystem cut = new Eigensystem(eigenvalues, system.outside(), side);
        return Minutes.certified(
                settings,
                cut,
                () -> certificate(
                                "eigen",
                                Claims.eigenvalues(cut),
                                witness(result)
                                        .with(
                                                "vectors",
                                                Json.list(system.eigenvalues(), e -> Claims.rows(e.vectors()))))
                        .on(side));
    }

    /** Takes a system whose clusters hold one distinct eigenvalue each. A Jordan block may show too many vectors. */
    private boolean hasTrueEigenspaces(Eigensystem system) {
        boolean oneHoldsZero =
                system.eigenvalues().stream().filter(e -> e.value().isZero()).count() == 1;
        return system.eigenvalues().stream()
                .filter(e -> e.multiplicity() > 1)
                .allMatch(e -> multiplicities.isGeometric(
                        e.value(),
                        e.value().isZero() && oneHoldsZero && multiplicities.isZeroRepeated(),
                        e.vectors().rows()));
    }

    /** Returns an eigenvector over the field that one of {@link #factor()} defines. */
    public ExtensionVector eigenvector(PadicPolynomial factor, Side side) {
        PadicMatrix m = PadicMatrix.of(prime, digits, entries).with(settings);
        return ExtensionVector.of(m, entries, factor, side);
    }

    private static Multiset<Integer> clusterSizes(Eigensystem system) {
        return HashMultiset.create(system.eigenvalues().stream()
                .map(Eigenvalue::multiplicity)
                .filter(size -> size > 1)
                .toList());
    }

    /** Returns the multiplicity of each repeated eigenvalue that lies in Q_p. */
    private Multiset<Integer> multiplicitiesOfRepeatedRoots() {
        Multiset<Integer> sizes = HashMultiset.create();
        if (multiplicities.isZeroRepeated()) {
            sizes.add(multiplicities.ofZero());
        }
        for (SquarefreePart part : multiplicities.repeatedParts()) {
            Eigensystem roots = companion(part)
                    .refine(
                            m -> m.eigen(Side.RIGHT),
                            found -> clusterSizes(found).isEmpty())
                    .value();
            sizes.add(part.multiplicity(), roots.eigenvalues().size());
        }
        return sizes;
    }

    /**
     * Returns the decomposition with the slope of every eigenvalue but zero. A last block whose slope is only a lower bound
     * has just the eigenvalues that are exactly zero. T and U keep the working precision, since fewer digits would not show
     * the slopes.
     */
    public NewtonDecomposition newton() {
        return refine(PadicMatrix::newton, found -> isDeterminedApartFromZero(found.blocks()))
                .value();
    }

    /** Returns the slopes of {@link #newton()}, without the cost of T and U. */
    public List<Slope> slopes() {
        Result<List<Slope>> found = refine(PadicMatrix::slopes, this::isDeterminedApartFromZero);
        return Minutes.certified(
                settings, found.value(), () -> certificate("slopes", Claims.slopes(found.value()), witness(found)));
    }

    private boolean isDeterminedApartFromZero(List<Slope> slopes) {
        return slopes.stream()
                .allMatch(s -> s.determined()
                        || (s.value().compareTo(Rational.of(digits)) >= 0 && s.size() == multiplicities.ofZero()));
    }

    private ExactMatrix companion(SquarefreePart part) {
        Modulus field = settings.arithmetic().ring(prime, 1).modulus();
        return new ExactMatrix(prime, digits, BalancedCompanion.of(part, field), settings, cap);
    }

    /** Returns the first answer that is enough, as the precision doubles from the digits asked for up to the cap. */
    private <T> Result<T> refine(Function<PadicMatrix, T> computation, Predicate<T> isEnough) {
        return WorkingPrecision.<Result<T>>raise(digits, Math.max(digits, cap), precision -> {
                    if (precision > digits) {
                        settings.context().listener().progress("working precision", precision, cap);
                    }
                    Settings chosen = precision == digits ? settings : settings.withAutomaticBackend();
                    Result<T> answer =
                            Result.of(PadicMatrix.of(prime, precision, entries).with(chosen), computation);
                    return isEnough.test(answer.value()) ? Attempt.done(answer) : Attempt.tooFewDigits();
                })
                .orElseThrow(() -> new PrecisionException(
                        "the answer has fewer than " + digits + " digits at the cap of " + cap
                                + " working digits; ask for fewer digits, or raise the cap",
                        true));
    }
}
