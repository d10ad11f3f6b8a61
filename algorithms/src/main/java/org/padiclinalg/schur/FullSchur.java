package org.padiclinalg.schur;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.ScalarPart;
import org.padiclinalg.factor.Irreducibility;
import org.padiclinalg.factor.MacLane;
import org.padiclinalg.factor.Verdict;
import org.padiclinalg.lifting.KrylovSplitting;
import org.padiclinalg.number.Extension;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.polynomial.FactorLifting;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.polynomial.ResidueFactor;
import org.padiclinalg.proof.Coefficients;
import org.padiclinalg.proof.Factors;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.ProvedFactor;
import org.padiclinalg.search.FactorSearch;
import org.padiclinalg.separation.Enclosure;
import org.padiclinalg.separation.SlopeCut;
import org.padiclinalg.separation.SpectralTree;
import org.padiclinalg.separation.Survey;
import org.padiclinalg.similarity.BlockForm;
import org.padiclinalg.similarity.Similarity;
import org.padiclinalg.work.Context;
import org.padiclinalg.work.WorkingPrecision.Attempt;

/**
 * The block Schur form with irreducible blocks, which the paper states as its problem and leaves open.
 *
 * <p>A block is split along the coprime factors of chi modulo p, and then along the cuts of its {@link SpectralTree}. Each
 * diagonal block starts again with all N digits. One that has no cut is proved irreducible, or any lift of it is split.
 * The label of a finished block is its field, if every lift of the block is irreducible.
 */
public final class FullSchur {
    /** Where lifts differ, about half of them split. */
    private static final int LIFTS = 12;

    private final Context context;

    private FullSchur(Context context) {
        this.context = context;
    }

    /** Refines a weak form, and takes over its storage. */
    public static LabelledForm<Optional<Extension>> refine(BlockForm weak, Context context) {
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
        FullSchur schur = new FullSchur(context);
        return LabelledForm.of(new BlockForm(weak.similarity(), sizes), groups)
                .refine((block, factors) -> schur.complete(block, factors, true));
    }

    private static boolean isPowerOf(List<ResidueFactor> factors, Polynomial irreducible) {
        return factors.size() == 1
                && factors.get(0).irreducible().subtract(irreducible).isZero();
    }

    private static List<ResidueFactor> residueFactors(Block block) {
        return CantorZassenhaus.factor(CharacteristicPolynomial.residue(block));
    }

    private LabelledForm<Optional<Extension>> completeEach(BlockForm form, boolean clustered) {
        return LabelledForm.uniform(form, clustered).refine(this::complete);
    }

    private LabelledForm<Optional<Extension>> complete(Block block, boolean clustered) {
        return block.rows() == 1
                ? LabelledForm.whole(block, Optional.of(new Extension(1, 1)))
                : complete(block, residueFactors(block), clustered);
    }

    /** Once a block is known to have no repeated eigenvalue, or is cut regardless, its parts are not searched for one. */
    private LabelledForm<Optional<Extension>> complete(Block block, List<ResidueFactor> factors, boolean clustered) {
        if (factors.size() == 1) {
            return primary(block, factors.get(0), clustered);
        }
        List<Polynomial> powers = factors.stream().map(ResidueFactor::power).toList();
        return LabelledForm.of(BlockForm.deflating(block, KrylovSplitting.split(block, powers)), factors)
                .refine((part, factor) -> primary(part, factor, clustered));
    }

    /** Completes a block whose chi is a power of one irreducible factor modulo p. */
    private LabelledForm<Optional<Extension>> primary(Block block, ResidueFactor factor, boolean clustered) {
        if (factor.multiplicity() == 1) {
            return LabelledForm.whole(block, Optional.of(new Extension(1, block.rows())));
        }
        if (Blocks.isZeroBelow(block, 0)) {
            BlockForm triangular = new BlockForm(Similarity.identity(block), Collections.nCopies(block.rows(), 1));
            return LabelledForm.uniform(triangular, Optional.of(new Extension(1, 1)));
        }
        ScalarPart part = ScalarPart.of(block);
        if (part.digits() > 0) {
            LabelledForm<Optional<Extension>> inner = complete(part.quotient(), clustered);
            Similarity similarity = inner.similarity();
            Block t = similarity.t().copyIn(block.ring());
            t.scale(block.ring().modulus().power(part.digits()));
            t.diagonal().addScalar(part.scalar());
            Similarity restored = new Similarity(t, similarity.u().copyIn(block.ring()));
            return LabelledForm.of(new BlockForm(restored, inner.form().sizes()), inner.labels());
        }
        SpectralTree tree = new SpectralTree(block, factor.irreducible(), context);
        if (!clustered) {
            return bySlopes(block, factor.irreducible())
                    .map(form -> completeEach(form, false))
                    .orElseGet(() -> alongTree(block, tree, false));
        }
        if (RepeatedEigenvalues.isAffordable(block, context)) {
            // Repeated eigenvalues go first, since a cut beside a Jordan block spoils its last digits.
            List<Cluster> clusters = RepeatedEigenvalues.clusters(tree);
            return RepeatedEigenvalues.split(block, clusters)
                    .map(form -> completeEach(form, true))
                    .orElseGet(() -> alongTree(block, tree, !clusters.isEmpty()));
        }
        LabelledForm<Optional<Extension>> form = alongTree(block, tree, false);
        int triangular = Collections.frequency(form.form().sizes(), 1);
        if (triangular < block.rows() && triangular < RepeatedEigenvalues.mostTriangular(tree)) {
            context.listener()
                    .limited("eigenvalues that the input does not separate may be equal in some lift,"
                            + " whose form would have smaller blocks");
        }
        return form;
    }

    /** A form is exact for one lift, so its first cut needs no proof that the others have it. */
    private Optional<BlockForm> bySlopes(Block block, Polynomial irreducible) {
        if (irreducible.degree() > 1) {
            return Optional.empty();
        }
        return SlopeCut.ofOneLift(Survey.of(Enclosure.of(block).minus(irreducible.root()), context))
                .map(sum -> sum.triangularise(block, sum.subspaces().size() - 1));
    }

    private LabelledForm<Optional<Extension>> alongTree(Block block, SpectralTree tree, boolean clustered) {
        if (tree.cut().isPresent()) {
            return completeEach(tree.cut().get().form(block, block.rows()), clustered);
        }
        if (tree.kind() == SpectralTree.Kind.CLUSTER) {
            return RepeatedEigenvalues.at(block, tree.centre())
                    .map(form -> completeEach(form, clustered))
                    .orElseGet(() -> anyLift(block, clustered));
        }
        Input input = Input.of(block, 0);
        FactorSearch witness = FactorSearch.of(input, context);
        List<ProvedFactor> factors =
                Factors.of(witness.regions(), witness.evidence(), () -> Coefficients.atLeastPrecision(input));
        Optional<Extension> field = factors.size() == 1 ? Irreducibility.of(factors.get(0)) : Optional.empty();
        if (field.isPresent()) {
            return LabelledForm.whole(block, field);
        }
        return factors.size() == 1
                ? anyLift(block, false)
                : completeEach(split(block, 0).orElseThrow(), false);
    }

    /** Splits a block that the input says nothing more about, if one of a few lifts splits. */
    private LabelledForm<Optional<Extension>> anyLift(Block block, boolean clustered) {
        double bits =
                (double) ExactLift.firstDigits(block) * block.ring().prime().bitLength();
        for (int variant = 0; variant < LIFTS; variant++) {
            // Products of long numbers cost about the square of their words.
            if (!context.affords((variant + 1) * Math.pow(block.rows(), 3) * Math.ceil(bits / Long.SIZE), bits)) {
                context.listener().limited("an unresolved block may split in a lift that was not tried");
                break;
            }
            Optional<BlockForm> form = split(block, variant);
            if (form.isPresent()) {
                return completeEach(form.get(), clustered);
            }
        }
        return LabelledForm.whole(block, Optional.empty());
    }

    /** Returns two blocks, if this lift has a proper factor. */
    private static Optional<BlockForm> split(Block block, int variant) {
        return ExactLift.solve(block, variant, lift -> {
            Polynomial chi = lift.chi();
            Verdict verdict = MacLane.examine(chi, Rational.of(chi.ring().precision()));
            if (!(verdict instanceof Verdict.Splits splits)) {
                boolean settled = verdict instanceof Verdict.Irreducible || lift.exceedsEveryBound();
                return settled ? Attempt.done(Optional.empty()) : Attempt.tooFewDigits();
            }
            // The cofactor has the larger roots, so slopes rise down the diagonal.
            return FactorLifting.lift(chi, splits.approximation())
                    .flatMap(factor -> lift.kernel(chi.divide(factor).quotient()))
                    .map(subspace -> Attempt.done(Optional.of(BlockForm.deflating(block, List.of(subspace)))))
                    .orElseGet(Attempt::tooFewDigits);
        });
    }
}
