package org.padiclinalg.precision;

import java.util.Random;
import java.util.function.Function;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.charpoly.HessenbergProcess;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.similarity.InvariantSubspace;
import org.padiclinalg.similarity.Similarity;

/** One lift of a small block, taken as exact and known to a working precision that rises until it is enough. */
public final class ExactLift {
    /** Generous: resultants of factors have valuation at most about m^2 N where the precision decides anything. */
    private static final int CAP = 64;
    /** In m^3 times the bits of the working modulus. */
    private static final double MAX_OPTIONAL_WORK = 1e8;

    private final Block block;
    /** The lift is one of the Hessenberg form, whose short entries make chi cheap at any precision. */
    private final Block basis;

    private final Block matrix;
    private final Polynomial chi;

    /** Unwinds a computation, so that it starts again with more digits. */
    private static final class Starved extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Starved() {
            super(null, null, false, false);
        }
    }

    private ExactLift(Block block, Block basis, Block matrix) {
        this.basis = basis;
        this.block = block;
        this.matrix = matrix;
        chi = CharacteristicPolynomial.of(matrix);
    }

    /** Runs a computation on one lift, doubling the digits until it ends. */
    public static <T> T solve(Block block, Function<ExactLift, T> computation) {
        return solve(block, 0, computation);
    }

    /** The same on another lift for each variant; variant 0 adds nothing to the residues. */
    public static <T> T solve(Block block, int variant, Function<ExactLift, T> computation) {
        int m = block.rows();
        ResidueRing ring = block.ring();
        long cap = Math.min(
                (long) CAP * m * m * ring.precision(),
                Modulus.MAX_BITS / ring.prime().bitLength());
        Similarity hessenberg = HessenbergProcess.of(block);
        for (long digits = new Hodge(block).digits(0) + ring.precision(); digits <= cap; digits *= 2) {
            Block matrix = hessenberg.t().copyIn(ring.withPrecision((int) digits));
            if (variant > 0) {
                Random random = new Random(variant);
                Block noise = matrix.ring().zero(m, m);
                for (int e = 0; e < m * m; e++) {
                    noise.set(e / m, e % m, random.nextInt());
                }
                matrix.addMultiple(ring.modulus().value(), noise);
            }
            try {
                return computation.apply(new ExactLift(block, hessenberg.u(), matrix));
            } catch (Starved e) {
                Arithmetic.stopIfInterrupted();
            }
        }
        throw new IllegalStateException("a block of size " + m + " needs more than " + cap + " working digits");
    }

    /** Returns the signal to throw when the working precision is too low. */
    public static RuntimeException starved() {
        return new Starved();
    }

    /**
     * Asks for more digits for a search that no proof depends on: unless there are more than any bound on all lifts can
     * use, or the block is so large that they would be dear.
     */
    public void starveUnlessAmple() {
        int m = block.rows();
        double work = Math.pow(m, 3) * matrix.ring().modulus().value().bitLength();
        if (matrix.ring().precision() <= 2L * m * precision() && work <= MAX_OPTIONAL_WORK) {
            throw starved();
        }
    }

    /** Returns the block, at its own precision. */
    public Block block() {
        return block;
    }

    /** Returns N. */
    public int precision() {
        return block.ring().precision();
    }

    /** Returns a matrix that is similar to the lift over Z_p, at the working precision. */
    Block matrix() {
        return matrix;
    }

    /** Returns the characteristic polynomial of the lift, at the working precision. */
    public Polynomial chi() {
        return chi;
    }

    /**
     * Returns the saturated kernel of F(B) at the block's own precision, for an approximate factor F of chi. The result
     * is checked, so a poor factor only asks for more digits.
     */
    public InvariantSubspace kernel(Polynomial factor) {
        Pluq image = Pluq.inPlace(factor.evaluate(matrix));
        if (image.rank() < block.rows() - factor.degree()) {
            throw starved();
        }
        return InvariantSubspace.spannedBy(
                        block, basis.times(image.kernel(factor.degree()).copyIn(block.ring())))
                .orElseThrow(ExactLift::starved);
    }
}
