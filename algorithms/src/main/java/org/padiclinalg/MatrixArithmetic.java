package org.padiclinalg;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.List;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Padic;

/** Sums and products, with the one precision that holds for every entry of every lift. */
final class MatrixArithmetic {
    private MatrixArithmetic() {}

    static PadicMatrix add(PadicMatrix a, int sign, PadicMatrix b) {
        requireSamePrime(a, b.prime());
        checkArgument(a.rows() == b.rows() && a.columns() == b.columns(), "cannot add %s and %s", a.shape(), b.shape());
        int precision = Math.min(a.precision(), b.precision());
        int shift = Math.min(a.shift(), b.shift());
        Block sum = aligned(a, shift, precision);
        sum.addMultiple(BigInteger.valueOf(sign), aligned(b, shift, precision));
        return PadicMatrix.scaled(sum, shift, precision);
    }

    /** Returns M / p^shift modulo p^(precision - shift), for a shift and a precision no higher than its own. */
    static Block aligned(PadicMatrix m, int shift, int precision) {
        ResidueRing ring = m.unit().ring().withPrecision(precision - shift);
        Block block = m.unit().copyIn(ring);
        if (m.shift() > shift) {
            block.scale(ring.modulus().power(Math.min(m.shift() - shift, ring.precision())));
        }
        return block;
    }

    static PadicMatrix addScalar(PadicMatrix m, Padic c) {
        m.requireSquare("a polynomial");
        requireSamePrime(m, c.prime());
        int shift = Math.min(c.valuation(), c.precision() - 1);
        Block scalar = m.unit().ring().withPrecision(c.precision() - shift).zero(m.rows(), m.rows());
        scalar.diagonal().addScalar(c.unit());
        return add(m, 1, PadicMatrix.scaled(scalar, shift, c.precision()));
    }

    static PadicMatrix multiply(PadicMatrix a, PadicMatrix b) {
        requireSamePrime(a, b.prime());
        checkArgument(a.columns() == b.rows(), "cannot multiply %s by %s", a.shape(), b.shape());
        int precision = productPrecision(a, b.valuation(), b.precision());
        int digits = Math.min(a.unit().ring().precision(), b.unit().ring().precision());
        ResidueRing ring = a.settings().ring(a.prime(), digits);
        return PadicMatrix.scaled(in(ring, a).times(in(ring, b)), Math.addExact(a.shift(), b.shift()), precision);
    }

    private static Block in(ResidueRing ring, PadicMatrix m) {
        return m.unit().ring().equals(ring) ? m.unit() : m.unit().copyIn(ring);
    }

    static PadicMatrix multiply(PadicMatrix m, Padic c) {
        requireSamePrime(m, c.prime());
        Block product = m.unit().copy();
        product.scale(c.unit());
        return PadicMatrix.scaled(
                product, Math.addExact(m.shift(), c.valuation()), productPrecision(m, c.valuation(), c.precision()));
    }

    private static int productPrecision(PadicMatrix m, int valuation, int precision) {
        return Math.min(Math.addExact(m.precision(), valuation), Math.addExact(precision, m.valuation()));
    }

    static PadicMatrix pow(PadicMatrix m, long exponent) {
        if (exponent == 0) {
            return PadicMatrix.basis(m.unit().ring().identity(m.rows()));
        }
        if (exponent == 1) {
            return m;
        }
        PadicMatrix half = pow(m, exponent / 2);
        return exponent % 2 == 0 ? multiply(half, half) : multiply(multiply(half, half), m);
    }

    static PadicMatrix evaluate(PadicMatrix m, List<Padic> coefficients) {
        checkArgument(!coefficients.isEmpty(), "a polynomial needs a coefficient");
        int degree = coefficients.size() - 1;
        if (degree == 0) {
            return multiply(pow(m, 0), coefficients.get(0));
        }
        PadicMatrix sum = multiply(m, coefficients.get(degree));
        for (int i = degree - 1; i > 0; i--) {
            sum = multiply(addScalar(sum, coefficients.get(i)), m);
        }
        return addScalar(sum, coefficients.get(0));
    }

    static void requireSamePrime(PadicMatrix m, BigInteger prime) {
        checkArgument(m.prime().equals(prime), "the primes differ: %s and %s", m.prime(), prime);
    }
}
