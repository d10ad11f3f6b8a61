package org.padiclinalg.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.progress.Listener;

/**
 * chi = det(t - M) over Q, by Chinese remainders.
 *
 * <p>Let d_i be the common denominator of row i, D = diag(d_i), and a_i row i of the integer matrix DM. Then det(D) chi =
 * det(tD - DM) lies in Z[t]. On the circle |t| = 1 it is at most B = prod (d_i + |a_i|), by Hadamard's inequality with
 * the Euclidean norm. So is each coefficient, by Cauchy's estimate, and a modulus above 2B determines them.
 */
public final class MultimodularCharpoly {
    /** Progress is reported, on the caller's thread, after each thread has had this many primes. */
    private static final int PRIMES_PER_REPORT = 8;

    private MultimodularCharpoly() {}

    /** Tells whether the chi of a matrix is the product of those of some others, each to its power. */
    public static boolean isProduct(
            RationalMatrix m, List<RationalMatrix> pieces, List<Integer> powers, Arithmetic arithmetic) {
        IntegerPolynomial product = new IntegerPolynomial(List.of(BigInteger.ONE));
        for (int k = 0; k < pieces.size(); k++) {
            IntegerPolynomial piece = primitive(pieces.get(k), arithmetic);
            for (int power = 0; power < powers.get(k); power++) {
                product = product.multiply(piece);
            }
        }
        // By Gauss's lemma the product is primitive too.
        return product.equals(primitive(m, arithmetic));
    }

    private static IntegerPolynomial primitive(RationalMatrix m, Arithmetic arithmetic) {
        return new IntegerPolynomial(of(m, arithmetic, Listener.NONE)).primitivePart();
    }

    /** Returns the coefficients of det(D) chi, from the constant term to the leading one. */
    static List<BigInteger> of(RationalMatrix m, Arithmetic arithmetic, Listener listener) {
        BigInteger scale = BigInteger.ONE;
        long bits = 1;
        for (int i = 0; i < m.rows(); i++) {
            Arithmetic.stopIfInterrupted();
            BigInteger denominator = commonDenominator(m, i);
            scale = scale.multiply(denominator);
            bits += denominator.add(normBound(m, i, denominator)).bitLength();
        }
        List<BigInteger> primes = ModularImages.primes(m, Math.toIntExact(bits / ModularImages.PRIME_BITS + 1));
        return ChineseRemainders.combine(images(m, scale, primes, arithmetic, listener))
                .symmetric();
    }

    private static BigInteger commonDenominator(RationalMatrix m, int row) {
        BigInteger multiple = BigInteger.ONE;
        for (int j = 0; j < m.columns(); j++) {
            BigInteger denominator = m.get(row, j).denominator();
            multiple = multiple.multiply(denominator.divide(denominator.gcd(multiple)));
        }
        return multiple;
    }

    /** Returns a power of 2 above |a_i|. */
    private static BigInteger normBound(RationalMatrix m, int row, BigInteger denominator) {
        BigInteger squares = BigInteger.ZERO;
        for (int j = 0; j < m.columns(); j++) {
            Rational entry = m.get(row, j);
            squares = squares.add(entry.numerator()
                    .multiply(denominator.divide(entry.denominator()))
                    .pow(2));
        }
        return BigInteger.ONE.shiftLeft((squares.bitLength() + 1) / 2);
    }

    private static List<ChineseRemainders> images(
            RationalMatrix m, BigInteger scale, List<BigInteger> primes, Arithmetic arithmetic, Listener listener) {
        // The threads share out the primes. These rings also stay out of the caller's cache.
        Arithmetic serial = arithmetic.withThreads(1);
        ChineseRemainders[] images = new ChineseRemainders[primes.size()];
        int batch = PRIMES_PER_REPORT * Math.min(arithmetic.threads(), images.length);
        for (int start = 0; start < images.length; start += batch) {
            int first = start;
            int count = Math.min(batch, images.length - first);
            arithmetic.forEach(count, k -> images[first + k] = image(m, scale, primes.get(first + k), serial));
            listener.progress("exact characteristic polynomial", first + count, images.length);
        }
        return Arrays.asList(images);
    }

    private static ChineseRemainders image(RationalMatrix m, BigInteger scale, BigInteger q, Arithmetic arithmetic) {
        Polynomial chi = CharacteristicPolynomial.of(ModularImages.reduce(m, q, arithmetic))
                .scale(scale.mod(q));
        return new ChineseRemainders(
                IntStream.rangeClosed(0, m.rows()).mapToObj(chi::coefficient).toList(), q);
    }
}
