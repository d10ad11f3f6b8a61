package org.padiclinalg.roots;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Settings;
import org.padiclinalg.number.Padic;

/** Estimates how far a system is from having only simple solutions. It chooses a route, and proves nothing. */
final class Repeats {
    private Repeats() {}

    /**
     * Takes the multiplication matrices modulo a prime below 2^31, and returns the degree of gcd(χ, χ′) for a random linear
     * form. With high probability that is Σ (m - 1), over the multiplicities m of the solutions.
     */
    static int among(List<PadicMatrix> matrices, Settings settings) {
        PadicMatrix first = matrices.get(0);
        if (matrices.stream().anyMatch(m -> m.valuation() < 0 || m.precision() < 1)) {
            return 0;
        }
        int prime = first.prime().intValueExact();
        Random random = new Random(prime);
        PadicMatrix form =
                PadicMatrix.identity(first.prime(), 1, first.rows()).multiply(1L + random.nextInt(prime - 1));
        for (PadicMatrix m : matrices) {
            form = form.add(m.multiply(1L + random.nextInt(prime - 1)));
        }
        List<Padic> lower = form.with(settings).characteristicPolynomial().coefficients();
        long[] f = IntStream.rangeClosed(0, lower.size())
                .mapToLong(k -> k == lower.size()
                        ? 1
                        : lower.get(k).truncate(1).value().numerator().longValueExact())
                .toArray();
        return gcdDegree(
                f, IntStream.range(1, f.length).mapToLong(k -> k * f[k] % prime).toArray(), prime);
    }

    private static int gcdDegree(long[] first, long[] second, int prime) {
        long[] f = first;
        long[] g = second;
        while (g.length > 0) {
            long[] rest = remainder(f, g, prime);
            f = g;
            g = rest;
        }
        return f.length - 1;
    }

    /** The polynomials run from the constant term up, and have no leading zero. */
    private static long[] remainder(long[] f, long[] g, int prime) {
        long inverse = BigInteger.valueOf(g[g.length - 1])
                .modInverse(BigInteger.valueOf(prime))
                .longValueExact();
        long[] rest = f.clone();
        int length = rest.length;
        for (; length >= g.length || (length > 0 && rest[length - 1] == 0); length--) {
            long factor = rest[length - 1] * inverse % prime;
            int shift = length - g.length;
            for (int k = 0; k < g.length && factor != 0; k++) {
                rest[shift + k] = Math.floorMod(rest[shift + k] - factor * g[k], prime);
            }
        }
        return Arrays.copyOf(rest, length);
    }
}
