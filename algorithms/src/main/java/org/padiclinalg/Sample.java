package org.padiclinalg;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.math.BigInteger;
import java.util.Random;
import java.util.SplittableRandom;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.scaled.ScaledBlock;

/** Kinds of seeded random matrices over Z_p. The same arguments always give the same matrix. */
public enum Sample {
    /** Independent uniform entries: about one eigenvalue lies in Q_p. */
    UNIFORM,
    /** All eigenvalues in Z_p, and distinct modulo p if n is at most p: the case of the paper's main theorem. */
    SPLIT,
    /** All eigenvalues in Z_p, in groups of three that agree to one or two digits. */
    CLUSTERED,
    /** A chain of ones plus p times a uniform matrix, conjugated: the paper's worst case. */
    NILPOTENT;

    private static final int GROUP = 3;

    /** Returns an n by n matrix known to O(p^precision). */
    public PadicMatrix matrix(BigInteger prime, int precision, int n, long seed) {
        checkInput(precision >= 1 && n >= 0, "a sample cannot have %s rows and the precision %s", n, precision);
        ResidueRing ring = Arithmetic.automatic().ring(prime, precision);
        // Random's first outputs for neighbouring seeds are alike.
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Block m = uniform(ring, n, random);
        if (this == NILPOTENT) {
            m.scale(prime);
            m.block(Math.min(1, n), n, 0, n).diagonal().addScalar(BigInteger.ONE);
        } else if (this != UNIFORM) {
            BigInteger start = draw(ring, random);
            for (int i = 0; i < n; i++) {
                m.block(i, i + 1, 0, i).scale(BigInteger.ZERO);
                int group = this == SPLIT ? i : i / GROUP;
                int agreement = this == SPLIT ? 1 : 1 + i % GROUP;
                BigInteger tail =
                        m.get(i, i).multiply(prime).add(BigInteger.ONE).multiply(prime.pow(agreement));
                m.set(i, i, start.add(BigInteger.valueOf(group)).add(tail));
            }
        }
        return new PadicMatrix(ScaledBlock.of(this == UNIFORM ? m : conjugated(m, random)));
    }

    /** Conjugates by a lower and then an upper triangular matrix with ones on the diagonal. */
    private static Block conjugated(Block m, Random random) {
        int n = m.rows();
        Block result = m;
        for (boolean lower : new boolean[] {true, false}) {
            Block triangle = uniform(m.ring(), n, random);
            for (int i = 0; i < n; i++) {
                triangle.block(i, i + 1, lower ? i : 0, lower ? n : i).scale(BigInteger.ZERO);
                triangle.set(i, i, 1);
            }
            result = result.times(triangle);
            result.solveUnitTriangular(triangle, lower);
        }
        return result;
    }

    private static Block uniform(ResidueRing ring, int n, Random random) {
        Block m = ring.zero(n, n);
        for (int i = 0; i < n; i++) {
            Arithmetic.stopIfInterrupted();
            for (int j = 0; j < n; j++) {
                m.set(i, j, draw(ring, random));
            }
        }
        return m;
    }

    /** The extra bits make the bias of the reduction negligible. */
    private static BigInteger draw(ResidueRing ring, Random random) {
        return new BigInteger(ring.modulus().value().bitLength() + Integer.SIZE, random);
    }
}
