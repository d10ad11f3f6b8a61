package org.padiclinalg.certificate;

import static org.padiclinalg.work.Valuations.INFINITE;

import com.google.common.base.CharMatcher;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Rational;
import org.padiclinalg.scaled.EntrywiseMatrix;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.unramified.UnramifiedRings;
import org.padiclinalg.work.ExtensionRing;
import org.padiclinalg.work.LocalRings;

/** The field of a certificate, Q_p or Q_q, and the reading of its numbers. */
final class Scalars {
    private static final int MAX_PRIME_BITS = 2048;
    private static final int MAX_DEGREE = 1000;
    private static final double BITS_OF_A_DECIMAL = 3.33;

    /** Up to this length a numeral fits a long. */
    private static final int SHORT = 18;

    private static final CharMatcher DECIMALS = CharMatcher.inRange('0', '9');

    private final Allowance allowance;
    private final Costs costs;

    /** The coefficients of the modulus below the leading one. Over Q_p there are none. */
    private final List<BigInteger> modulus;

    /** Z/p, and the residue field. */
    private final ResidueRing base;

    private final ResidueRing residues;

    /** Reads {@code p} and {@code modulus}, and checks that they define a field. */
    Scalars(Element input, Arithmetic arithmetic, Allowance allowance) {
        this.allowance = allowance;
        Element p = input.get("p");
        BigInteger prime = integer(p, p.text(), allowance);
        p.require(prime.bitLength() <= MAX_PRIME_BITS, "p has more than %s bits", MAX_PRIME_BITS);
        base = p.apply(() -> arithmetic.ring(prime, 1));
        Element polynomial = input.get("modulus");
        modulus = modulus(input, allowance);
        costs = new Costs(allowance, prime, Math.max(1, modulus.size()));
        if (polynomial.isPresent()) {
            polynomial.require(
                    !modulus.isEmpty() && modulus.size() <= MAX_DEGREE, "the degree must be from 1 to %s", MAX_DEGREE);
            // The test of irreducibility takes a p-th power for each degree of a factor.
            costs.step(polynomial, modulus.size(), modulus.size() + costs.bits(modulus.size()), 2);
            residues = polynomial.apply(() -> new UnramifiedRings(prime, modulus)
                    .assemble(List.of(ScaledBlock.of(base.zero(0, 0))))
                    .unit()
                    .ring());
        } else {
            residues = base;
        }
    }

    private static List<BigInteger> modulus(Element owner, Allowance allowance) {
        return owner.get("modulus").items().stream()
                .map(c -> integer(c, c.text(), allowance))
                .toList();
    }

    /** Requires that a result names this field. */
    void requireNamedBy(Element result) {
        Element p = result.get("p");
        p.require(integer(p, p.text(), allowance).equals(prime()), "this is not the p of the input");
        result.get("modulus")
                .require(modulus(result, allowance).equals(modulus), "this is not the modulus of the input");
    }

    BigInteger prime() {
        return base.prime();
    }

    Arithmetic arithmetic() {
        return base.arithmetic();
    }

    Costs costs() {
        return costs;
    }

    boolean isExtension() {
        return !modulus.isEmpty();
    }

    /** Returns the integers of the field modulo p^digits. */
    ResidueRing ring(Element place, long digits) {
        costs.step(place, 1, 0, (double) digits);
        return place.apply(() -> LocalRings.like(residues, base.withPrecision(Math.toIntExact(digits))));
    }

    /** Returns p^exponent, which the modulus remembers. */
    BigInteger power(Element place, long exponent) {
        costs.spend(place, Costs.conversion(costs.bits((double) exponent)));
        return place.apply(() -> base.modulus().power(Math.toIntExact(exponent)));
    }

    private static BigInteger integer(Element place, String text, Allowance allowance) {
        String digits = text.startsWith("-") ? text.substring(1) : text;
        place.require(!digits.isEmpty() && DECIMALS.matchesAllOf(digits), "this is not a decimal number");
        allowance.spend(place, Costs.conversion(BITS_OF_A_DECIMAL * text.length()));
        return text.length() <= SHORT ? BigInteger.valueOf(Long.parseLong(text)) : new BigInteger(text);
    }

    /** Reads such as {@code "-13/2"}. */
    Rational fraction(Element place) {
        String text = place.text();
        int bar = text.indexOf('/');
        if (bar < 0) {
            return Rational.of(integer(place, text, allowance));
        }
        BigInteger denominator = integer(place, text.substring(bar + 1), allowance);
        place.require(denominator.signum() > 0, "a denominator must be positive");
        costs.spend(place, Costs.gcd(BITS_OF_A_DECIMAL * text.length()));
        return new Rational(integer(place, text.substring(0, bar), allowance), denominator);
    }

    /** Reads a radius or a slope. No valuation in reach of a check has a longer numerator or denominator. */
    Rational valuation(Element place) {
        Rational value = fraction(place);
        place.require(
                value.numerator().bitLength() < Long.SIZE && value.denominator().bitLength() < Long.SIZE,
                "this fraction is too long");
        return value;
    }

    /** Reads a number of the field, as its coefficients in the generator. */
    List<Rational> number(Element place) {
        if (!isExtension()) {
            return List.of(fraction(place));
        }
        List<Element> given = place.givenItems();
        place.require(given.size() <= modulus.size(), "a number has at most %s coefficients", modulus.size());
        return IntStream.range(0, modulus.size())
                .mapToObj(k -> k < given.size() ? fraction(given.get(k)) : Rational.ZERO)
                .toList();
    }

    /** Returns the valuation of a rational, or {@code INFINITE}. */
    long valuation(Element place, Rational x) {
        if (x.signum() == 0) {
            return INFINITE;
        }
        costs.spend(
                place,
                Costs.conversion(
                        Math.max(x.numerator().bitLength(), x.denominator().bitLength())));
        return EntrywiseMatrix.valuation(x, base.modulus());
    }

    /** Returns x / p^shift, which must be integral, as a residue in [0, p^digits). */
    BigInteger residue(Element place, Rational x, long shift, long digits) {
        BigInteger top = x.numerator();
        BigInteger bottom = x.denominator();
        if (top.signum() == 0) {
            return top;
        }
        long exponent = -shift;
        if (!x.isInteger()) {
            long pole = valuation(place, Rational.of(bottom));
            bottom = bottom.divide(power(place, pole));
            exponent -= pole;
        }
        if (exponent < 0) {
            place.require(-exponent < top.abs().bitLength(), "this number is not integral at its scale");
            BigInteger[] division = top.divideAndRemainder(power(place, -exponent));
            place.require(division[1].signum() == 0, "this number is not integral at its scale");
            top = division[0];
        }
        if (exponent >= digits) {
            return BigInteger.ZERO;
        }
        BigInteger power = power(place, digits);
        if (exponent > 0) {
            top = top.multiply(power(place, exponent));
        }
        if (!bottom.equals(BigInteger.ONE)) {
            costs.spend(place, Costs.gcd(power.bitLength()));
            top = top.multiply(bottom.modInverse(power));
        }
        return top.signum() > 0 && top.compareTo(power) < 0 ? top : top.mod(power);
    }

    /** Reads a number x, and returns x / p^shift as a scalar of a ring, with no more than so many of its digits. */
    BigInteger scalar(Element place, ResidueRing ring, long shift, long digits) {
        if (ring instanceof ExtensionRing extension) {
            return extension.scalar(number(place).stream()
                    .map(c -> residue(place, c, shift, digits))
                    .toArray(BigInteger[]::new));
        }
        return residue(place, fraction(place), shift, digits);
    }

    /** Reads integral numbers as one row. */
    Block row(List<Element> numbers, ResidueRing ring) {
        Block row = ring.zero(1, numbers.size());
        for (int j = 0; j < numbers.size(); j++) {
            row.set(0, j, scalar(numbers.get(j), ring, 0, ring.precision()));
        }
        return row;
    }

    /** Reads a list of at most n integral vectors of length n, as columns. */
    Block columns(Element vectors, int n, ResidueRing ring) {
        List<Element> items = vectors.items();
        vectors.require(items.size() <= n, "there are more than %s vectors", n);
        costs.step(vectors, (double) n * items.size(), 0, ring.precision());
        Block columns = ring.zero(n, items.size());
        for (int j = 0; j < items.size(); j++) {
            columns.column(j).assign(row(items.get(j).items(n), ring).transposed());
        }
        return columns;
    }
}
