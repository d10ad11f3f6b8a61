package org.padiclinalg.number;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.math.BigInteger;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.arithmetic.ResidueRing;

/** An element of Q_p known to O(p^precision). Arithmetic gives only digits that the operands determine. */
public final class Padic {
    private final Modulus field;
    private final int precision;
    private final int valuation;
    /** Below p^(precision - valuation); zero only if those two are equal. */
    private final BigInteger unit;

    /** Makes {@code integer * p^shift + O(p^precision)}. */
    private Padic(Modulus field, BigInteger integer, long shift, long precision) {
        this.field = field;
        this.precision = Math.toIntExact(precision);
        if (shift >= precision || integer.signum() == 0) {
            valuation = this.precision;
            unit = BigInteger.ZERO;
        } else {
            Modulus modulus = field.withPrecision(Math.toIntExact(precision - shift));
            BigInteger residue = integer.mod(modulus.value());
            int digits = modulus.valuation(residue);
            valuation = Math.toIntExact(shift + digits);
            unit = digits == 0 ? residue : residue.divide(field.power(digits));
        }
    }

    /** Returns {@code value + O(p^precision)}. */
    public static Padic of(long prime, int precision, long value) {
        return of(BigInteger.valueOf(prime), precision, Rational.of(value));
    }

    /** Returns {@code value + O(p^precision)}. */
    public static Padic of(BigInteger prime, int precision, Rational value) {
        Modulus field = Arithmetic.automatic().ring(prime, 1).modulus();
        BigInteger denominator = value.denominator();
        int depth = field.withPrecision(denominator.bitLength() / (prime.bitLength() - 1) + 1)
                .valuation(denominator);
        BigInteger modulus = field.withPrecision(Math.max(1, Math.addExact(precision, depth)))
                .value();
        BigInteger inverse = denominator.divide(field.power(depth)).modInverse(modulus);
        return new Padic(field, value.numerator().multiply(inverse), -depth, precision);
    }

    /** Returns {@code integer * p^shift + O(p^precision)}, for the prime of a ring. */
    public static Padic of(ResidueRing ring, BigInteger integer, int shift, int precision) {
        return new Padic(ring.modulus(), integer, shift, precision);
    }

    /** Returns p. */
    public BigInteger prime() {
        return field.prime();
    }

    /** Returns the absolute precision. */
    public int precision() {
        return precision;
    }

    /** Returns the valuation; for a number that cannot be told from zero, the precision. */
    public int valuation() {
        return valuation;
    }

    /** Returns this number divided by p^valuation, as an integer in [0, p^(precision - valuation)). */
    public BigInteger unit() {
        return unit;
    }

    /** Tells whether every known digit is zero. */
    public boolean isZero() {
        return unit.signum() == 0;
    }

    /** Returns the sum of the known digits: a number in [0, p^precision), an integer or a fraction over a power of p. */
    public Rational value() {
        if (isZero()) {
            return Rational.ZERO;
        }
        return valuation >= 0
                ? Rational.of(unit.multiply(field.power(valuation)))
                : new Rational(unit, field.power(-valuation));
    }

    /** Returns this number with at most this precision. */
    public Padic truncate(int digits) {
        return digits >= precision ? this : new Padic(field, unit, valuation, digits);
    }

    /** Returns this number times p^exponent. */
    public Padic shifted(int exponent) {
        return exponent == 0 ? this : new Padic(field, unit, (long) valuation + exponent, (long) precision + exponent);
    }

    /** Returns the sum. */
    public Padic add(Padic other) {
        requireSamePrime(other);
        int digits = Math.min(precision, other.precision);
        int low = Math.min(valuation, other.valuation);
        return new Padic(field, aligned(low, digits).add(other.aligned(low, digits)), low, digits);
    }

    private BigInteger aligned(int low, int digits) {
        return valuation >= digits ? BigInteger.ZERO : unit.multiply(field.power(valuation - low));
    }

    /** Returns the difference. */
    public Padic subtract(Padic other) {
        return add(other.negate());
    }

    /** Returns the opposite. */
    public Padic negate() {
        return new Padic(field, unit.negate(), valuation, precision);
    }

    /** Returns the product. */
    public Padic multiply(Padic other) {
        requireSamePrime(other);
        long digits = Math.min((long) precision + other.valuation, (long) other.precision + valuation);
        return new Padic(field, unit.multiply(other.unit), (long) valuation + other.valuation, digits);
    }

    /** Tells whether two numbers are known to be congruent modulo p^digits. */
    public boolean agreesWith(Padic other, int digits) {
        return subtract(other).valuation() >= digits;
    }

    /**
     * Returns the reciprocal.
     *
     * @throws PrecisionException if this number cannot be told from zero
     */
    public Padic inverse() {
        if (isZero()) {
            throw new PrecisionException("cannot divide by " + this + ", which may be zero; more digits would help");
        }
        BigInteger inverse = unit.modInverse(field.power(precision - valuation));
        return new Padic(field, inverse, -valuation, precision - 2L * valuation);
    }

    /** Returns the quotient. */
    public Padic divide(Padic other) {
        return multiply(other.inverse());
    }

    /** Returns a power. The exponent 0 gives 1, to the larger of the absolute and the relative precision, and at least 1. */
    public Padic pow(int exponent) {
        int relative = precision - valuation;
        if (exponent == 0) {
            return new Padic(field, BigInteger.ONE, 0, Math.max(1, Math.max(precision, relative)));
        }
        Padic base = exponent > 0 ? this : inverse();
        long count = Math.abs((long) exponent);
        long shift = count * base.valuation;
        BigInteger power = base.unit.modPow(BigInteger.valueOf(count), field.power(relative));
        return new Padic(field, power, shift, shift + relative);
    }

    private void requireSamePrime(Padic other) {
        checkInput(prime().equals(other.prime()), "the primes differ: %s and %s", prime(), other.prime());
    }

    /** Two numbers are equal if they have the same prime, precision and digits. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Padic that
                && precision == that.precision
                && valuation == that.valuation
                && unit.equals(that.unit)
                && prime().equals(that.prime());
    }

    @Override
    public int hashCode() {
        return Objects.hash(prime(), precision, valuation, unit);
    }

    /** Returns the series, such as {@code 1 + 6*7^2 + O(7^3)}. */
    @Override
    public String toString() {
        StringJoiner terms = new StringJoiner(" + ");
        addTerms(terms, unit, valuation, precision - valuation);
        return terms.add("O(" + power(precision) + ")").toString();
    }

    private void addTerms(StringJoiner terms, BigInteger digits, int exponent, int count) {
        if (digits.signum() == 0) {
            return;
        }
        if (count > 1) {
            BigInteger[] halves = digits.divideAndRemainder(field.power(count / 2));
            addTerms(terms, halves[1], exponent, count / 2);
            addTerms(terms, halves[0], exponent + count / 2, count - count / 2);
        } else if (exponent == 0) {
            terms.add(digits.toString());
        } else {
            terms.add((digits.equals(BigInteger.ONE) ? "" : digits + "*") + power(exponent));
        }
    }

    private String power(int exponent) {
        return exponent == 1 ? prime().toString() : prime() + "^" + exponent;
    }
}
