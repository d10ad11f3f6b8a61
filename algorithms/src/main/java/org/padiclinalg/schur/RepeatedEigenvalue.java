package org.padiclinalg.schur;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.NewtonPolygon;
import org.padiclinalg.polynomial.NewtonPolygon.Side;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.precision.Cluster;
import org.padiclinalg.precision.ExactLift;
import org.padiclinalg.similarity.BlockForm;
import org.padiclinalg.similarity.Gze;

/**
 * Triangularises an eigenvalue that is repeated modulo p^N. A typical lift of a Jordan block is irreducible, or splits
 * at roots that are far from the true one, so this comes before any factoring: GZE at the mean of each cluster.
 */
final class RepeatedEigenvalue {
    private RepeatedEigenvalue() {}

    /** Returns the split of the cluster that gives the most rows, for a block with one eigenvalue modulo p. */
    static Optional<BlockForm> split(ExactLift lift) {
        Block block = lift.block();
        Optional<BlockForm> best = Optional.empty();
        int most = 0;
        for (BigInteger mean : means(lift)) {
            Gze gze = Gze.of(Blocks.minusScalar(block, mean));
            if (gze.dimension() > most) {
                most = gze.dimension();
                gze.similarity().t().diagonal().addScalar(mean);
                List<Integer> sizes = new ArrayList<>(Collections.nCopies(most, 1));
                sizes.add(block.rows() - most);
                best = Optional.of(new BlockForm(gze.similarity(), sizes));
            }
        }
        return best;
    }

    /** Returns the means of the nested clusters at which chi and its derivative are small enough for a repeated root. */
    private static List<BigInteger> means(ExactLift lift) {
        List<BigInteger> means = new ArrayList<>();
        Deque<Cluster> open = new ArrayDeque<>(List.of(Cluster.of(lift.chi())));
        // A child has fewer roots than its parent, or a higher floor, which stays below N.
        while (!open.isEmpty()) {
            Cluster cluster = open.pop().centred(lift.chi(), lift.precision());
            Polynomial shifted = lift.chi().taylor(cluster.centre(), cluster.count() + 1);
            if (shifted.valuation(0) >= lift.precision()) {
                means.add(cluster.centre());
            }
            Side outer = NewtonPolygon.sides(shifted, cluster.count()).get(0);
            if (outer.slope().compareTo(Rational.of(lift.precision())) < 0
                    && shifted.coefficient(outer.left()).signum() != 0) {
                List<Cluster> children = new ArrayList<>(cluster.children(shifted, outer));
                children.add(new Cluster(cluster.centre(), outer.slope().floor().intValueExact(), outer.left()));
                children.stream().filter(child -> child.count() > 1).forEach(open::push);
            }
        }
        return means;
    }
}
