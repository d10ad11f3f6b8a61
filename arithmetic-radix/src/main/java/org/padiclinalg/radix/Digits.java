package org.padiclinalg.radix;

import static org.padiclinalg.dgemm.Engine.ROUNDER;

import java.util.Optional;
import org.padiclinalg.arithmetic.Modulus;

/** How residues modulo p^N are written: as some digits in [0, B), where B = p^width and the top digit is shorter. */
final class Digits {
    /** Beyond this a block of a few entries is much slower than on BigInteger, whose products are subquadratic there. */
    static final int MAX_COUNT = 512;

    /** Sums stay below this, where {@link #quotient} is exact. */
    private static final long LIMIT = 1L << 52;

    /** The base leaves room for this many products, so that most precisions of one prime share it. */
    private static final int USUAL_TERMS = 60;

    private final int prime;
    private final int width;
    private final int count;
    private final int base;
    private final int top;
    private final int chunk;
    private final double[] radices;

    Digits(int prime, int width, int count, int base, int top) {
        this.prime = prime;
        this.width = width;
        this.count = count;
        this.base = base;
        this.top = top;
        chunk = (int) Math.min(Integer.MAX_VALUE, terms(base) / count);
        radices = new double[3 * count];
        for (int d = 0; d < count; d++) {
            radices[3 * d] = -radix(d);
            radices[3 * d + 1] = 1.0 / radix(d);
            radices[3 * d + 2] = (1 - radix(d)) / 2.0;
        }
    }

    /** Returns the digits of a modulus, if one digit of a product can be summed without a carry in between. */
    static Optional<Digits> of(Modulus modulus) {
        if (modulus.prime().bitLength() >= Integer.SIZE - 1) {
            return Optional.empty();
        }
        int prime = modulus.prime().intValue();
        int precision = modulus.precision();
        int width = 1;
        long base = prime;
        while (terms(base * prime) >= Math.max(USUAL_TERMS, digitsFor(precision, width + 1))) {
            width++;
            base *= prime;
        }
        int count = digitsFor(precision, width);
        if (count > Math.min(MAX_COUNT, terms(base))) {
            return Optional.empty();
        }
        int top = modulus.power(precision - (count - 1) * width).intValue();
        return Optional.of(new Digits(prime, width, count, (int) base, top));
    }

    private static int digitsFor(int precision, int width) {
        return (precision - 1) / width + 1;
    }

    /** One factor of each product is balanced, so at most B/2 in size. A digit and a carry take up to 2^32 more. */
    private static long terms(long base) {
        return (LIMIT - (1L << 32)) / base / (base / 2 + 1);
    }

    /** Returns how many products of residues may be added before the carries. */
    int chunk() {
        return chunk;
    }

    /** Returns the p-adic digits in one digit. */
    int width() {
        return width;
    }

    int count() {
        return count;
    }

    /** Returns B. */
    int base() {
        return base;
    }

    /** Returns the modulus of the top digit. */
    int top() {
        return top;
    }

    /** Returns, for each digit with the modulus m, the three numbers -m, 1/m and (1 - m)/2. */
    double[] radices() {
        return radices;
    }

    /** Returns the modulus of a digit. */
    int radix(int digit) {
        return digit == count - 1 ? top : base;
    }

    /** Returns floor(x / m), given 1/m, for an integer x below 2^52. The estimate can be off by one only beyond 2^51. */
    static double quotient(double x, double modulus, double inverse) {
        double estimate = estimate(x, modulus, inverse);
        double rest = x - estimate * modulus;
        return rest < 0 ? estimate - 1 : rest >= modulus ? estimate + 1 : estimate;
    }

    /** The number (x + 1/2) / m - 1/2 rounds to the floor, and is at least 1/2m from a tie. Two roundings move it by x / 2^52 m. */
    static double estimate(double x, double modulus, double inverse) {
        return (x + (1 - modulus) / 2) * inverse + ROUNDER - ROUNDER;
    }

    /** Returns the valuation of a digit that is not zero. */
    int valuation(int digit) {
        if (prime == 2) {
            return Integer.numberOfTrailingZeros(digit);
        }
        int valuation = 0;
        for (int rest = digit; rest % prime == 0; rest /= prime) {
            valuation++;
        }
        return valuation;
    }

    /** Returns p^exponent, for an exponent up to the width. */
    int power(int exponent) {
        int power = 1;
        for (int i = 0; i < exponent; i++) {
            power *= prime;
        }
        return power;
    }
}
