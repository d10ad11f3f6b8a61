package org.padiclinalg.schur;

import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.charpoly.HessenbergProcess;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.proof.Hodge;
import org.padiclinalg.proof.Input;
import org.padiclinalg.similarity.InvariantSubspace;
import org.padiclinalg.similarity.Similarity;
import org.padiclinalg.work.WorkingPrecision;
import org.padiclinalg.work.WorkingPrecision.Attempt;

/**
 * One lift of a block, taken as exact. It is for what is left once a block has no cut: its chi needs the sum of the
 * singular valuations in digits, and whatever comes of it is checked modulo p^N.
 */
final class ExactLift {
    private final Block block;

    /** The lift is one of the Hessenberg form, whose short entries make chi cheap at any precision. */
    private final Block basis;

    private final Block matrix;
    private final Polynomial chi;

    private ExactLift(Block block, Block basis, Block matrix) {
        this.basis = basis;
        this.block = block;
        this.matrix = matrix;
        chi = CharacteristicPolynomial.of(matrix);
    }

    /** Returns the digits of the first try. */
    static long firstDigits(Block block) {
        return Hodge.ofCoefficients(Input.of(block, 0), 1)[0] + block.ring().precision();
    }

    /** Runs a computation on another lift for each variant; variant 0 adds nothing to the residues. */
    static <T> T solve(Block block, int variant, Function<ExactLift, Attempt<T>> computation) {
        int m = block.rows();
        ResidueRing ring = block.ring();
        Similarity hessenberg = HessenbergProcess.of(block);
        return WorkingPrecision.raise(ring, m, firstDigits(block), digits -> {
            Block matrix = hessenberg.t().copyIn(ring.withPrecision(digits));
            if (variant > 0) {
                Random random = new Random(variant);
                Block noise = matrix.ring().zero(m, m);
                for (int e = 0; e < m * m; e++) {
                    noise.set(e / m, e % m, random.nextInt());
                }
                matrix.addMultiple(ring.modulus().value(), noise);
            }
            return computation.apply(new ExactLift(block, hessenberg.u(), matrix));
        });
    }

    /** Tells whether there are more digits than any bound on all lifts can use: no coefficient is known beyond nN. */
    boolean exceedsEveryBound() {
        return matrix.ring().precision() > 2L * block.rows() * block.ring().precision();
    }

    /** Returns the characteristic polynomial of the lift, at the working precision. */
    Polynomial chi() {
        return chi;
    }

    /** Returns the saturated kernel of F(B) at the block's own precision, if F is near enough to a factor of chi. */
    Optional<InvariantSubspace> kernel(Polynomial factor) {
        Pluq image = Pluq.inPlace(factor.evaluate(matrix));
        if (image.rank() < block.rows() - factor.degree()) {
            return Optional.empty();
        }
        return InvariantSubspace.spannedBy(
                block, basis.times(image.kernel(factor.degree()).copyIn(block.ring())));
    }
}
