package org.padiclinalg.schur;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.factor.FactorLifting;
import org.padiclinalg.factor.MacLane;
import org.padiclinalg.factor.Verdict;
import org.padiclinalg.lifting.KrylovSplitting;
import org.padiclinalg.number.Extension;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.polynomial.ResidueFactor;
import org.padiclinalg.precision.Cluster;
import org.padiclinalg.precision.ExactLift;
import org.padiclinalg.precision.ScalarPart;
import org.padiclinalg.similarity.BlockForm;
import org.padiclinalg.similarity.InvariantSubspace;
import org.padiclinalg.similarity.Similarity;

/**
 * The block Schur form with irreducible blocks, which the paper states as its problem and leaves open.
 *
 * <p>A block is split along the coprime factors of chi modulo p, at its own precision. Only a block whose chi is a power
 * modulo p is lifted exactly, factored over Q_p, split along a saturated kernel, and truncated again.
 */
public final class FullSchur {
    /** Where lifts differ, about half of them split; larger blocks get fewer tries. */
    private static final int LIFTS = 12;

    private static final int LARGE_BLOCK = 16;

    /** For each finished block, from the top: its field, if it is irreducible. */
    private final List<Optional<Extension>> verdicts = new ArrayList<>();

    /**
     * A full form.
     *
     * @param form T, U and the sizes
     * @param extensions for each block, its field if every lift of the block is irreducible
     */
    public record Result(BlockForm form, List<Optional<Extension>> extensions) {}

    /** A block splits, or is proved irreducible, or neither; it may have eigenvalues that cannot be separated. */
    private record Outcome(Optional<BlockForm> split, Optional<Extension> extension, boolean clustered) {}

    private FullSchur() {}

    /** Refines a weak form, and takes over its storage. */
    public static Result refine(BlockForm weak) {
        // Neighbours with the same root modulo p are joined, since a cut between them may run through a Jordan block.
        List<List<ResidueFactor>> groups = new ArrayList<>();
        for (Block block : weak.blocks()) {
            List<ResidueFactor> factors = residueFactors(block);
            ResidueFactor first = factors.get(0);
            int last = groups.size() - 1;
            if (last >= 0 && first.irreducible().degree() == 1 && isPowerOf(groups.get(last), first.irreducible())) {
                int multiplicity = groups.get(last).get(0).multiplicity() + first.multiplicity();
                groups.set(last, List.of(new ResidueFactor(first.irreducible(), multiplicity)));
            } else {
                groups.add(factors);
            }
        }
        List<Integer> sizes = groups.stream()
                .map(group -> group.stream().mapToInt(ResidueFactor::degree).sum())
                .toList();
        FullSchur schur = new FullSchur();
        Iterator<List<ResidueFactor>> each = groups.iterator();
        BlockForm full =
                new BlockForm(weak.similarity(), sizes).refine(block -> schur.complete(block, each.next(), true));
        return new Result(full, schur.verdicts);
    }

    private static boolean isPowerOf(List<ResidueFactor> factors, Polynomial irreducible) {
        return factors.size() == 1
                && factors.get(0).irreducible().subtract(irreducible).isZero();
    }

    private static List<ResidueFactor> residueFactors(Block block) {
        return CantorZassenhaus.factor(CharacteristicPolynomial.residue(block));
    }

    private BlockForm complete(Block block, boolean clustered) {
        return complete(block, residueFactors(block), clustered);
    }

    /** Once a block is known to have no repeated eigenvalue, its parts are not searched for one. */
    private BlockForm complete(Block block, List<ResidueFactor> factors, boolean clustered) {

        if (factors.size() == 1) {
            return primary(block, factors.get(0), clustered);
        }
        Iterator<ResidueFactor> each = factors.iterator();
        List<Polynomial> powers = factors.stream().map(ResidueFactor::power).toList();
        return BlockForm.deflating(block, KrylovSplitting.split(block, powers))
                .refine(part -> primary(part, each.next(), clustered));
    }

    /** Completes a block whose chi is a power of one irreducible factor modulo p. */
    private BlockForm primary(Block block, ResidueFactor factor, boolean clustered) {
        if (factor.multiplicity() == 1) {
            return finished(block, Optional.of(new Extension(1, block.rows())));
        }
        if (Blocks.isZeroBelow(block, 0)) {
            verdicts.addAll(Collections.nCopies(block.rows(), Optional.of(new Extension(1, 1))));
            return new BlockForm(Similarity.identity(block), Collections.nCopies(block.rows(), 1));
        }
        ScalarPart part = ScalarPart.of(block);
        if (part.digits() > 0) {
            BlockForm inner = complete(part.quotient(), clustered);
            Block t = inner.similarity().t().copyIn(block.ring());
            t.scale(block.ring().modulus().power(part.digits()));
            t.diagonal().addScalar(part.scalar());
            return new BlockForm(new Similarity(t, inner.similarity().u().copyIn(block.ring())), inner.sizes());
        }
        if (factor.irreducible().coefficient(0).signum() == 0 && SlopeSieve.pays(block)) {
            // The kernel goes first, since the sieve might cut through a Jordan block.
            BlockForm cut = RepeatedEigenvalues.at(block, BigInteger.ZERO).orElseGet(() -> SlopeSieve.of(block));
            if (cut.sizes().size() > 1) {
                return cut.refine(piece -> complete(piece, clustered));
            }
        }
        return exactly(block, factor, clustered);
    }

    private BlockForm exactly(Block block, ResidueFactor factor, boolean clustered) {
        for (int variant = 0; variant < (block.rows() > LARGE_BLOCK ? 2 : LIFTS); variant++) {
            boolean seekRepeated =
                    clustered && variant == 0 && factor.irreducible().degree() == 1;
            Outcome outcome = ExactLift.solve(block, variant, lift -> examine(lift, seekRepeated));
            if (outcome.split().isPresent()) {
                return outcome.split().get().refine(piece -> complete(piece, outcome.clustered()));
            }
            if (outcome.extension().isPresent()) {
                return finished(block, outcome.extension());
            }
        }
        return finished(block, Optional.empty());
    }

    private BlockForm finished(Block block, Optional<Extension> extension) {
        verdicts.add(extension);
        return BlockForm.whole(block);
    }

    private static Outcome examine(ExactLift lift, boolean seekRepeated) {
        List<Cluster> clusters = seekRepeated ? RepeatedEigenvalues.clusters(lift) : List.of();
        boolean clustered = !clusters.isEmpty();
        Optional<BlockForm> repeated = clustered ? RepeatedEigenvalues.split(lift.block(), clusters) : Optional.empty();
        if (repeated.isPresent()) {
            return new Outcome(repeated, Optional.empty(), true);
        }
        Verdict verdict = MacLane.examine(lift.chi());
        if (verdict instanceof Verdict.Splits splits) {
            Polynomial factor =
                    FactorLifting.lift(lift.chi(), splits.approximation()).orElseThrow(ExactLift::starved);
            // The cofactor has the larger roots, so slopes rise down the diagonal.
            InvariantSubspace subspace = lift.kernel(lift.chi().divide(factor).quotient());
            return new Outcome(
                    Optional.of(BlockForm.deflating(lift.block(), List.of(subspace))), Optional.empty(), clustered);
        }
        if (verdict instanceof Verdict.Irreducible irreducible) {
            boolean proved = irreducible.coversLiftsOf(lift.block());
            return new Outcome(
                    Optional.empty(), proved ? Optional.of(irreducible.extension()) : Optional.empty(), clustered);
        }
        lift.starveUnlessAmple();
        return new Outcome(Optional.empty(), Optional.empty(), clustered);
    }
}
