package org.padiclinalg.polynomial;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.function.BinaryOperator;
import org.padiclinalg.arithmetic.ResidueRing;

/** Greatest common divisors, inverses and powers of polynomials over F_p. */
final class Euclid {
    /** The longest exponent, in bits, whose few products are not worth a {@link ReductionTable}. */
    private static final int SHORT_EXPONENT = 8;

    private Euclid() {}

    /** Returns the monic greatest common divisor; a is not zero. */
    static Polynomial gcd(Polynomial a, Polynomial b) {
        Polynomial last = a.monic();
        Polynomial next = b;
        while (!next.isZero()) {
            Polynomial divisor = next.monic();
            next = last.mod(divisor);
            last = divisor;
        }
        return last;
    }

    /** Returns the inverse of a modulo a monic polynomial that is coprime to it. */
    static Polynomial inverse(Polynomial a, Polynomial modulus) {
        ResidueRing field = a.ring();
        Polynomial last = modulus;
        Polynomial next = a.mod(modulus);
        Polynomial lastCofactor = Polynomial.of(field);
        Polynomial cofactor = Polynomial.monomial(field, 0);
        while (!next.isZero()) {
            BigInteger scale = field.inverse(next.coefficient(next.degree()));
            Polynomial divisor = next.scale(scale);
            Polynomial scaled = cofactor.scale(scale);
            Polynomial.Division division = last.divide(divisor);
            cofactor = lastCofactor.subtract(division.quotient().multiply(scaled));
            lastCofactor = scaled;
            last = divisor;
            next = division.remainder();
        }
        checkArgument(last.degree() == 0, "the factors are not coprime modulo p");
        return lastCofactor;
    }

    /** Returns base^exponent modulo a monic polynomial; the exponent is positive. */
    static Polynomial power(Polynomial base, BigInteger exponent, Polynomial modulus) {
        BinaryOperator<Polynomial> product = exponent.bitLength() > SHORT_EXPONENT && modulus.degree() > 0
                ? new ReductionTable(modulus)::multiply
                : (a, b) -> a.multiply(b).mod(modulus);
        Polynomial reduced = base.mod(modulus);
        Polynomial result = reduced;
        for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
            result = product.apply(result, result);
            if (exponent.testBit(bit)) {
                result = product.apply(result, reduced);
            }
        }
        return result;
    }
}
