package org.padiclinalg.entrywise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.certificate.Enclosure;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.method.EigenMethod;
import org.padiclinalg.scaled.MinPlus;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.similarity.InvariantSubspace;
import org.padiclinalg.spectrum.Leaf.Kind;
import org.padiclinalg.spectrum.SpectralTree;
import org.padiclinalg.work.Context;

/**
 * The invariant subspaces of the leaves of one lift, and how the errors of the other lifts join them. Let X have their bases
 * side by side, and let Y be the dual rows, with YX = 1. Then Y (L + E) X is block diagonal but for YEX. The eigenvalues that
 * have no first digit in F_p make one more block, whose basis and dual rows are integral, and are never computed.
 */
final class Eigenbasis {
    /** None of them is a cluster. */
    final List<SpectralTree> leaves;

    /** The columns of X for each leaf. */
    final List<Block> vectors;

    /** The size of the last block, which may be zero. */
    final int rootless;

    /** Lower bounds on the valuations in each block of YEX. That of a simple eigenvalue with itself is attained. */
    final long[][] errors;

    private Eigenbasis(List<SpectralTree> leaves, List<Block> vectors, int rootless, long[][] errors) {
        this.leaves = leaves;
        this.vectors = vectors;
        this.rootless = rootless;
        this.errors = errors;
    }

    /** Returns nothing if the lift has a cluster even at its largest precision. */
    static Optional<Eigenbasis> of(Lift lift, Block block, EigenMethod method) {
        Context context = lift.context();
        List<SpectralTree> leaves = new ArrayList<>();
        List<Block> bases = new ArrayList<>();
        for (InvariantSubspace subspace : method.eigenspaces(block, context.listener())) {
            Block b = subspace.restriction();
            // A matrix of low rank has a cluster at zero, and that is far cheaper to see than its tree.
            if (Pluq.of(b).rank() < b.rows() - 1) {
                return Optional.empty();
            }
            List<SpectralTree> own =
                    SpectralTree.ofOneRoot(Enclosure.of(b), context).leaves();
            if (own.stream().anyMatch(leaf -> leaf.kind() == Kind.CLUSTER)) {
                return Optional.empty();
            }
            leaves.addAll(own);
            bases.add(subspace.basis()
                    .times(Blocks.beside(own.stream().map(SpectralTree::basis).toList())));
        }
        int n = block.rows();
        if (leaves.isEmpty()) {
            return Optional.of(new Eigenbasis(leaves, bases, n, new long[][] {{lift.leastDigits()}}));
        }
        Block x = Blocks.beside(bases);
        List<Block> vectors = split(x, leaves);
        if (!isInvariant(block, x, vectors, leaves)) {
            return Optional.empty();
        }
        Optional<Block> left = x.columns() == n
                ? Optional.empty()
                : Optional.of(
                        Blocks.beside(method.eigenspaces(block.transposed().copy(), context.listener()).stream()
                                        .map(InvariantSubspace::basis)
                                        .toList())
                                .transposed());
        return dual(x, left, lift.digits() - lift.leastDigits()).map(y -> {
            int rootless = n - x.columns();
            long[][] ofRows = byLeaves(y, leaves, rootless);
            long[][] ofColumns = MinPlus.transpose(byLeaves(new ScaledBlock(x.transposed(), 0), leaves, rootless), n);
            long[][] errors =
                    MinPlus.multiply(MinPlus.multiply(ofRows, lift.precisions(), n), ofColumns, ofRows.length);
            return new Eigenbasis(leaves, vectors, rootless, errors);
        });
    }

    private static List<Block> split(Block x, List<SpectralTree> leaves) {
        List<Block> vectors = new ArrayList<>();
        int at = 0;
        for (SpectralTree leaf : leaves) {
            vectors.add(x.columnRange(at, at + leaf.size()));
            at += leaf.size();
        }
        return vectors;
    }

    /** What is left of LX - XB lies beyond the largest precision, so Y times it is no larger than YEX. */
    private static boolean isInvariant(Block block, Block x, List<Block> vectors, List<SpectralTree> leaves) {
        Block image = block.times(x);
        List<Block> images = split(image, leaves);
        for (int i = 0; i < leaves.size(); i++) {
            SpectralTree leaf = leaves.get(i);
            images.get(i)
                    .subtractProduct(
                            vectors.get(i),
                            Blocks.minusScalar(
                                    leaf.enclosure().matrix(), leaf.centre().negate()));
        }
        return image.isZero();
    }

    /**
     * Returns Y = (ZX)^-1 Z, where the rows of Z span the left subspace of all the leaves, unless that is everything. Each
     * row has more digits than the precisions are apart, so an entry that seems zero meets no error that counts.
     */
    private static Optional<ScaledBlock> dual(Block x, Optional<Block> left, int spread) {
        Pluq smith = Pluq.of(left.map(z -> z.times(x)).orElse(x));
        if (smith.rank() < x.columns()) {
            return Optional.empty();
        }
        int condition = smith.valuation(x.columns() - 1);
        Block inverse = smith.scaledInverse(condition + spread + 1);
        return Optional.of(new ScaledBlock(
                left.map(z -> inverse.times(z.copyIn(inverse.ring()))).orElse(inverse), -condition));
    }

    /** Returns the least valuation in each column of the rows of each leaf, and zeros for the last block if it has a row. */
    private static long[][] byLeaves(ScaledBlock rows, List<SpectralTree> leaves, int rootless) {
        long[][] valuations = rows.valuations();
        long[][] least = new long[leaves.size() + Math.min(1, rootless)][rows.columns()];
        for (int i = 0, at = 0; i < leaves.size(); at += leaves.get(i++).size()) {
            least[i] = valuations[at];
            for (int k = 1; k < leaves.get(i).size(); k++) {
                MinPlus.lower(new long[][] {least[i]}, new long[][] {valuations[at + k]});
            }
        }
        return least;
    }
}
