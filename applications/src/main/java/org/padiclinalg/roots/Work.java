package org.padiclinalg.roots;

import java.math.BigInteger;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.number.Rational;

/** Counts the word multiplications of exact arithmetic against a budget. */
final class Work {
    /** What it costs to handle a term, apart from its coefficient. */
    private static final int OVERHEAD = 40;

    private long left;

    /** The budget is spent. */
    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    Work(long budget) {
        left = budget;
    }

    BigInteger multiply(BigInteger a, BigInteger b) {
        spend((1L + a.bitLength() / Long.SIZE) * (1L + b.bitLength() / Long.SIZE));
        return a.multiply(b);
    }

    /** Returns a modulo |b|, from 0 up. */
    BigInteger remainder(BigInteger a, BigInteger b) {
        spend((1L + a.bitLength() / Long.SIZE) * (1L + b.bitLength() / Long.SIZE));
        return a.mod(b.abs());
    }

    /** Returns a/b in lowest terms. */
    Rational fraction(BigInteger a, BigInteger b) {
        spend((1L + b.bitLength() / Long.SIZE) * (1L + a.bitLength() / Long.SIZE + b.bitLength()));
        return new Rational(a, b);
    }

    /** The binary gcd of BigInteger takes a pass over its operands for every few bits. */
    BigInteger gcd(BigInteger a, BigInteger b) {
        spend((1L + a.bitLength() / Long.SIZE) * (1L + b.bitLength()));
        return a.gcd(b);
    }

    void spend(long multiplications) {
        Arithmetic.stopIfInterrupted();
        left -= OVERHEAD + multiplications;
        if (left < 0) {
            throw new Exhausted();
        }
    }
}
