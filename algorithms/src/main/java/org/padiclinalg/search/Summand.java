package org.padiclinalg.search;

import com.google.common.collect.Comparators;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.number.Rational;
import org.padiclinalg.separation.Annulus;
import org.padiclinalg.separation.Enclosure;
import org.padiclinalg.separation.Piece;
import org.padiclinalg.separation.SpectralTree;
import org.padiclinalg.separation.SpectralTree.Kind;
import org.padiclinalg.similarity.InvariantSubspace;

/**
 * One term X B Y of a lift that is a direct sum. The entries of X and B are taken as exact.
 *
 * @param columns X, which is orthonormal
 * @param matrix B less the centre
 * @param centre a block of one entry
 * @param depth the eigenvalues have at least this valuation about the centre; for a simple one, the digits that it has
 * @param annulus what is known of a block that was cut out by its slopes or digits
 */
record Summand(Block columns, Block matrix, Block centre, Rational depth, Kind kind, Optional<Annulus> annulus) {
    /** Takes eigenvalues that are not told apart, of which it is only known that they are integral. */
    static Summand of(InvariantSubspace subspace, Kind kind) {
        return new Summand(
                subspace.basis(),
                subspace.restriction(),
                subspace.basis().ring().zero(1, 1),
                Rational.ZERO,
                kind,
                Optional.empty());
    }

    /** Takes a leaf, with its columns in the whole space. */
    static Summand of(SpectralTree leaf, Block columns) {
        Enclosure own = leaf.enclosure();
        return new Summand(
                columns,
                own.matrix(),
                Blocks.ofScalar(own.ring(), leaf.centre()),
                leaf.depth(),
                leaf.kind(),
                leaf.annulus());
    }

    /** Takes a piece of a cut about zero, with its columns in the whole space. */
    static Summand of(Piece piece, Block columns) {
        Enclosure own = piece.enclosure();
        return new Summand(
                columns,
                own.matrix(),
                own.ring().zero(1, 1),
                piece.annulus().outer(),
                Kind.CLUSTER,
                Optional.of(piece.annulus()));
    }

    int size() {
        return matrix.rows();
    }

    /** Returns a lower bound on v(λ - c) at the eigenvalues, given v(centre - c). */
    Rational leastDistance(int toCentre) {
        return kind == Kind.SIMPLE ? Rational.of(toCentre) : Comparators.min(Rational.of(toCentre), depth);
    }

    /** Returns B - c in a ring. */
    Block minus(Block c, ResidueRing ring) {
        Block block = matrix.copyIn(ring);
        block.diagonal()
                .addScalar(centre.copyIn(ring).get(0, 0).subtract(c.copyIn(ring).get(0, 0)));
        return block;
    }

    /** Returns X in a basis in which potentials can show that the eigenvalues are no larger than the depth says. */
    Block adaptedColumns() {
        return annulus.filter(own -> size() > 1)
                .flatMap(Annulus::adaptedBasis)
                .map(change -> columns.times(change.copyIn(columns.ring())))
                .orElse(columns);
    }
}
