package org.padiclinalg.weil;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;

/**
 * Finds the integer polynomials that fit a p-adic one. Let f = x^n + a_1 x^(n-1) + ... have roots of absolute value sqrt(Q),
 * with the power sums s_k. Newton's identity k a_k = -s_k - (a_1 s_(k-1) + ... + a_(k-1) s_1), with |s_k| at most n Q^(k/2),
 * puts a_k in an interval once those before it are known, and its digits pick from that. The functional equation a_(n-k) =
 * +-Q^(n/2-k) a_k gives the second half. See Kedlaya, <i>Search techniques for root-unitary polynomials</i>, Contemp. Math. 463
 * (2008). Where the digits leave a choice every choice is followed, so that the later digits and the roots can decide.
 */
final class WeilSearch {
    /** The search gives up after this many choices. The digits that are lacking are then reported. */
    private static final int MAX_CHOICES = 20_000;

    private final BigInteger prime;
    private final BigInteger norm;
    private final boolean signed;
    private final List<Padic> chi;

    /** The factor that has no root on the circle: 1, or that of a curve's points at infinity. */
    private final DensePolynomial removed;

    /** All that is known of the factors: the removed one, times one with roots on the circle. */
    private final DensePolynomial known;

    /** The degree of the factor that is sought. */
    private final int degree;

    private final BigInteger[] top;
    private final BigInteger[] sums;
    private final List<Fit> fits = new ArrayList<>();
    private int choices;

    /**
     * Prepares to divide two known factors out of chi, and to seek the rest.
     *
     * @param signed whether the constant term may be negative
     */
    WeilSearch(
            BigInteger prime,
            List<Padic> chi,
            BigInteger norm,
            boolean signed,
            DensePolynomial onCircle,
            DensePolynomial removed) {
        this.prime = prime;
        this.chi = chi;
        this.norm = norm;
        this.signed = signed;
        this.removed = removed;
        known = onCircle.multiply(removed);
        degree = chi.size() - known.degree();
        top = new BigInteger[degree + 1];
        top[0] = BigInteger.ONE;
        sums = new BigInteger[degree + 1];
    }

    /** A polynomial whose roots lie on the circle, and the factor by which it falls short of chi. */
    record Fit(DensePolynomial polynomial, DensePolynomial removed) {}

    /** Returns the one fit among all of some searches, which differ in the factor that they remove. */
    static Fit unique(List<WeilSearch> searches) {
        List<Fit> fits = new ArrayList<>();
        for (WeilSearch search : searches) {
            for (int sign : new int[] {1, -1}) {
                search.constantTerm(sign).ifPresent(constant -> search.choose(1, constant));
            }
            fits.addAll(search.fits);
        }
        boolean complete = searches.stream().allMatch(search -> search.choices <= MAX_CHOICES);
        if (fits.size() == 1 && complete) {
            return fits.get(0);
        }
        if (fits.isEmpty() && complete) {
            BigInteger norm = searches.get(0).norm;
            throw new PrecisionException(
                    "no integer polynomial with roots of absolute value sqrt(" + norm + ")"
                            + (searches.size() > 1 ? ", apart from one root " + norm + " or -" + norm + "," : "")
                            + " has these digits; check the weight, q and any known factor, and that the matrix is right to its precision");
        }
        int lacking = searches.stream()
                .filter(search -> !search.fits.isEmpty() || search.choices > MAX_CHOICES)
                .mapToInt(WeilSearch::lackingDigits)
                .max()
                .orElseThrow();
        throw new PrecisionException((fits.size() > 1
                        ? "several Weil polynomials fit these digits"
                        : "these digits do not single out a Weil polynomial")
                + "; " + lacking + (lacking == 1 ? " more digit" : " more digits") + " in each entry would be enough");
    }

    private Optional<BigInteger> constantTerm(int sign) {
        BigInteger root = norm.pow(degree).sqrt();
        BigInteger constant = sign > 0 ? root : root.negate();
        BigInteger whole = constant.multiply(known.get(0));
        return Optional.of(constant)
                .filter(c -> root.pow(2).equals(norm.pow(degree)) && (degree > 0 || sign > 0))
                .filter(c -> (signed || whole.signum() == removed.get(0).signum())
                        && (chi.isEmpty() || agrees(whole, chi.get(0))));
    }

    private boolean agrees(BigInteger integer, Padic digits) {
        return Padic.of(prime, digits.precision(), Rational.of(integer)).equals(digits);
    }

    /** Tries each a_k that the interval and the digits allow. */
    private void choose(int k, BigInteger constant) {
        if (2 * k > degree) {
            finish(constant);
            return;
        }
        Padic digits = chi.get(chi.size() - k);
        if (!digits.value().isInteger()) {
            return;
        }
        BigInteger modulus = prime.pow(Math.max(0, digits.precision()));
        BigInteger residue = digits.value().numerator();
        BigInteger earlier = BigInteger.ZERO;
        for (int i = 0; i < k; i++) {
            residue = residue.subtract(top[i].multiply(known.fromTop(k - i)));
            earlier = i == 0 ? earlier : earlier.add(top[i].multiply(sums[k - i]));
        }
        BigInteger count = BigInteger.valueOf(k);
        BigInteger bound = powerSumBound(k);
        // With the sign -, the middle coefficient is its own opposite.
        boolean vanishes = 2 * k == degree && constant.signum() < 0;
        BigInteger least =
                vanishes ? BigInteger.ZERO : new Rational(bound.add(earlier).negate(), count).ceiling();
        BigInteger most = vanishes ? BigInteger.ZERO : new Rational(bound.subtract(earlier), count).floor();
        for (BigInteger a = least.add(residue.subtract(least).mod(modulus));
                a.compareTo(most) <= 0 && fits.size() < 2 && ++choices <= MAX_CHOICES;
                a = a.add(modulus)) {
            Arithmetic.stopIfInterrupted();
            top[k] = a;
            sums[k] = a.multiply(count).add(earlier).negate();
            choose(k + 1, constant);
        }
    }

    private BigInteger powerSumBound(int k) {
        return norm.pow(k).multiply(BigInteger.valueOf((long) degree * degree)).sqrt();
    }

    private void finish(BigInteger constant) {
        DensePolynomial rest = DensePolynomial.of(
                degree + 1,
                i -> 2 * i >= degree
                        ? top[degree - i]
                        : constant.multiply(top[i]).divide(norm.pow(i)));
        DensePolynomial whole = rest.multiply(known);
        if (IntStream.range(0, chi.size()).allMatch(i -> agrees(whole.get(i), chi.get(i)))) {
            // Locating the roots takes as long as many choices do.
            choices += Math.min(MAX_CHOICES / 8, degree * degree);
            if (RootsOnCircle.holds(rest, norm)) {
                fits.add(new Fit(whole.divide(removed).orElseThrow(), removed));
            }
        }
    }

    /** Returns how many more digits of chi leave no choice in any interval, nor of the sign. Each digit of M gives one or more. */
    private int lackingDigits() {
        int lacking = 1;
        for (int k = 1; 2 * k <= degree; k++) {
            BigInteger width = powerSumBound(k).shiftLeft(1).divide(BigInteger.valueOf(k));
            lacking = Math.max(
                    lacking, digitsBeyond(width) - chi.get(chi.size() - k).precision());
        }
        if (signed || removed.degree() > 0) {
            BigInteger difference =
                    norm.pow(chi.size() + removed.degree()).sqrt().shiftLeft(1);
            int valuation = Padic.of(prime, difference.bitLength(), Rational.of(difference))
                    .valuation();
            lacking = Math.max(lacking, valuation + 1 - chi.get(0).precision());
        }
        return lacking;
    }

    /** Returns the least d with p^d above a width. */
    private int digitsBeyond(BigInteger width) {
        int digits = 0;
        for (BigInteger power = BigInteger.ONE; power.compareTo(width) <= 0; power = power.multiply(prime)) {
            digits++;
        }
        return digits;
    }
}
