package org.padiclinalg.polynomial;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import org.padiclinalg.arithmetic.ResidueRing;

/** Greatest common divisors, inverses and powers of polynomials over F_p. */
final class Euclid {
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
        Polynomial result = base.mod(modulus);
        for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
            result = result.multiply(result).mod(modulus);
            if (exponent.testBit(bit)) {
                result = result.multiply(base).mod(modulus);
            }
        }
        return result;
    }
}
