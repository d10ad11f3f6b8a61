package org.padiclinalg.weil;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.UnramifiedNumber;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;

/**
 * The integer polynomial det(x - F), where F is the q-power Frobenius on cohomology of weight w. By the Weil conjectures its
 * roots have the absolute value q^(w/2), so a few p-adic digits of F fix it. For a curve, w is 1.
 *
 * <p>Kedlaya's algorithm works on the affine part of a hyperelliptic curve. If the degree is even, the two points at infinity
 * add the eigenvalue q, or -q if they are conjugate. So for w = 1 and a matrix of odd size, that eigenvalue is {@link #removed}.
 */
public final class WeilPolynomial {
    private final BigInteger prime;
    private final BigInteger q;
    private final int weight;
    private final DensePolynomial polynomial;
    private final DensePolynomial removed;

    private WeilPolynomial(BigInteger prime, BigInteger q, int weight, WeilSearch.Fit fit) {
        this.prime = prime;
        this.q = q;
        this.weight = weight;
        this.polynomial = fit.polynomial();
        this.removed = fit.removed();
    }

    /** The same as the other {@code of}, with no known factor. */
    public static WeilPolynomial of(PadicMatrix frobenius, BigInteger q, int weight) {
        return of(frobenius, q, weight, List.of());
    }

    /**
     * Returns the one polynomial that fits: it is integral, has roots of absolute value q^(w/2), agrees with the digits of
     * det(x - F), has the known factor, and for odd w has a positive constant term.
     *
     * @param knownFactor a monic factor, from its constant term up and without the leading 1; it saves digits
     * @throws PrecisionException if none fits, or if more digits are needed to single one out; the message says how many
     */
    public static WeilPolynomial of(PadicMatrix frobenius, BigInteger q, int weight, List<BigInteger> knownFactor) {
        return of(
                frobenius.prime(),
                frobenius.rows(),
                () -> frobenius.characteristicPolynomial().coefficients(),
                q,
                weight,
                knownFactor);
    }

    /**
     * The same for the matrix over Q_q of the q-power Frobenius. That of the p-power one has it as its {@link UnramifiedMatrix#norm}.
     *
     * @throws PrecisionException also if a coefficient of det(x - F) lies outside Q_p
     */
    public static WeilPolynomial of(
            UnramifiedMatrix frobenius, BigInteger q, int weight, List<BigInteger> knownFactor) {
        return of(
                frobenius.field().prime(),
                frobenius.rows(),
                () -> frobenius.characteristicPolynomial().stream()
                        .map(WeilPolynomial::rational)
                        .toList(),
                q,
                weight,
                knownFactor);
    }

    private static Padic rational(UnramifiedNumber c) {
        if (!c.coefficients().stream().skip(1).allMatch(Padic::isZero)) {
            throw new PrecisionException(
                    "no Weil polynomial fits, since det(x - M) has a coefficient outside Q_"
                            + c.field().prime()
                            + "; if M is the semilinear p-power Frobenius, its norm must be taken first, in the order that suits its rows or columns");
        }
        return c.coefficients().get(0);
    }

    private static WeilPolynomial of(
            BigInteger p,
            int size,
            Supplier<List<Padic>> digits,
            BigInteger q,
            int weight,
            List<BigInteger> knownFactor) {
        checkInput(
                q.compareTo(p) >= 0
                        && p.modPow(BigInteger.valueOf(q.bitLength()), q).signum() == 0,
                "q = %s is not a power of p = %s",
                q,
                p);
        checkInput(
                weight >= 0 && (long) weight * q.bitLength() * Math.max(1, size) <= Modulus.MAX_BITS,
                "the weight %s is negative, or so large that the constant term would have more than %s bits",
                weight,
                Modulus.MAX_BITS);
        List<Padic> chi = digits.get();
        DensePolynomial known = DensePolynomial.monic(knownFactor);
        BigInteger norm = q.pow(weight);
        checkInput(
                known.degree() <= chi.size(),
                "the known factor has degree %s, but the matrix has %s rows",
                known.degree(),
                chi.size());
        checkInput(
                RootsOnCircle.holds(known, norm),
                "the known factor has a root whose absolute value is not sqrt(%s)",
                norm);
        List<List<BigInteger>> removable = weight == 1 && size % 2 == 1 && known.degree() < size
                ? List.of(List.of(), List.of(q.negate()), List.of(q))
                : List.of(List.of());
        List<WeilSearch> searches = removable.stream()
                .map(factor -> new WeilSearch(p, chi, norm, weight % 2 == 0, known, DensePolynomial.monic(factor)))
                .toList();
        return new WeilPolynomial(p, q, weight, WeilSearch.unique(searches));
    }

    /** Returns the eigenvalue q or -q of a curve's points at infinity, if F has it. It is no root of this polynomial. */
    public Optional<BigInteger> removed() {
        return removed.degree() == 0
                ? Optional.empty()
                : Optional.of(removed.get(0).negate());
    }

    /** Returns the coefficients from the constant term up, without the leading 1. */
    public List<BigInteger> coefficients() {
        return polynomial.coefficients().subList(0, polynomial.degree());
    }

    /** Returns the size of the finite field. */
    public BigInteger q() {
        return q;
    }

    /** Returns w. */
    public int weight() {
        return weight;
    }

    /** Returns the number of roots that are p-adic units: for a curve, its p-rank. */
    public int unitRoots() {
        return IntStream.rangeClosed(0, polynomial.degree())
                .filter(k -> polynomial.fromTop(k).mod(prime).signum() != 0)
                .max()
                .orElseThrow();
    }

    /** Returns the value at 1: for a curve, the number of points of its Jacobian over F_q. */
    public BigInteger valueAtOne() {
        return polynomial.coefficients().stream().reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** Returns the traces of F, F^2, and so on up to this power. */
    public List<BigInteger> traces(int count) {
        checkInput(count >= 0, "the count must not be negative, but is %s", count);
        return List.copyOf(polynomial.powerSums(count).subList(1, count + 1));
    }

    /** Returns q^k + 1 - trace(F^k) for k from 1 to a count: the points over F_(q^k) of a smooth projective curve. */
    public List<BigInteger> pointCounts(int count) {
        checkInput(weight == 1, "only a curve has these point counts, and its weight is 1, not %s", weight);
        List<BigInteger> traces = traces(count);
        return IntStream.range(0, count)
                .mapToObj(k -> q.pow(k + 1).add(BigInteger.ONE).subtract(traces.get(k)))
                .toList();
    }

    /** Returns det(1 - TF), which for a curve is the numerator of the zeta function, as text such as {@code 1 - 2*T + 5*T^2}. */
    public String reversed() {
        return spell("T", k -> k);
    }

    /** Returns such as {@code x^2 - 2*x + 5}. */
    @Override
    public String toString() {
        return spell("x", k -> polynomial.degree() - k);
    }

    private String spell(String variable, IntUnaryOperator exponents) {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k <= polynomial.degree(); k++) {
            BigInteger c = polynomial.fromTop(k);
            int exponent = exponents.applyAsInt(k);
            if (c.signum() != 0) {
                String power = exponent == 1 ? variable : variable + "^" + exponent;
                text.append(k == 0 ? "" : c.signum() > 0 ? " + " : " - ")
                        .append(
                                exponent == 0
                                        ? c.abs()
                                        : c.abs().equals(BigInteger.ONE) ? power : c.abs() + "*" + power);
            }
        }
        return text.toString();
    }
}
