package org.padiclinalg.schur;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.factor.FactorLifting;
import org.padiclinalg.lifting.Lifting;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.precision.ErrorPolygon;
import org.padiclinalg.precision.ExactLift;
import org.padiclinalg.similarity.BlockForm;
import org.padiclinalg.similarity.InvariantSubspace;

/**
 * The Newton decomposition, the paper's Corollary 3.0.3: one block for each slope, rising from the top.
 *
 * @param form T, U and the sizes
 * @param slopes the slope of each block; only the last may be a lower bound
 */
public record SlopeSplitting(BlockForm form, List<Slope> slopes) {
    /** Returns the slopes of a square matrix, without the decomposition. */
    public static List<Slope> slopes(Block m) {
        return slopes(m.rows(), Lifting.smallEigenspace(m).map(InvariantSubspace::restriction));
    }

    private static List<Slope> slopes(int size, Optional<Block> small) {
        List<Slope> slopes = new ArrayList<>();
        int units = size - small.map(Block::rows).orElse(0);
        if (units > 0) {
            slopes.add(new Slope(units, Rational.ZERO, true));
        }
        small.ifPresent(block -> slopes.addAll(smallSlopes(block)));
        return slopes;
    }

    private static List<Slope> smallSlopes(Block block) {
        int precision = block.ring().precision();
        return block.isZero()
                ? List.of(new Slope(block.rows(), Rational.of(precision), false))
                : ExactLift.solve(block, lift -> new ErrorPolygon(lift, BigInteger.ZERO, block.rows()).slopes());
    }

    /** Decomposes a square matrix. */
    public static SlopeSplitting of(Block m) {
        // The vectors that the small left eigenspace kills are the eigenvectors of the units.
        Optional<InvariantSubspace> left = Lifting.smallEigenspace(m.transposed());
        List<Slope> slopes = slopes(m.rows(), left.map(InvariantSubspace::restriction));
        if (left.isEmpty() || left.get().dimension() == m.rows()) {
            return new SlopeSplitting(split(m, slopes), slopes);
        }
        Block units = Pluq.of(left.get().basis().transposed()).kernel();
        InvariantSubspace top = InvariantSubspace.spannedBy(m, units).orElseThrow();
        return new SlopeSplitting(splitBoth(m, top, slopes, 1), slopes);
    }

    /** Cuts a block whose slopes are known: where the sieve can, or else at the middle one. */
    private static BlockForm split(Block block, List<Slope> slopes) {
        if (slopes.size() <= 1) {
            return BlockForm.whole(block);
        }
        return (SlopeSieve.pays(block) ? sieved(block, slopes) : Optional.<BlockForm>empty())
                .orElseGet(() -> halved(block, slopes));
    }

    /** Keeps those cuts of the sieve that have just the lowest slopes above them. */
    private static Optional<BlockForm> sieved(Block block, List<Slope> slopes) {
        BlockForm sieve = SlopeSieve.of(block);
        List<List<Slope>> groups = new ArrayList<>();
        int rows = 0;
        long height = 0;
        int first = 0;
        for (Block window : sieve.blocks()) {
            Pluq smith = Pluq.of(window);
            if (smith.rank() < window.rows()) {
                break;
            }
            rows += window.rows();
            height += smith.valuationSum(window.rows());
            for (int cut = first + 1; cut < slopes.size(); cut++) {
                if (size(slopes.subList(0, cut)) == rows && height(slopes.subList(0, cut)) == height) {
                    groups.add(slopes.subList(first, cut));
                    first = cut;
                }
            }
        }
        groups.add(slopes.subList(first, slopes.size()));
        List<Integer> sizes = groups.stream().map(SlopeSplitting::size).toList();
        return first == 0 ? Optional.empty() : Optional.of(refined(new BlockForm(sieve.similarity(), sizes), groups));
    }

    private static int size(List<Slope> slopes) {
        return slopes.stream().mapToInt(Slope::size).sum();
    }

    /** Returns the valuation of the product. For the lowest slopes, no other choice of as many eigenvalues reaches it. */
    private static long height(List<Slope> slopes) {
        return slopes.stream()
                .mapToLong(slope -> slope.value()
                        .multiply(Rational.of(slope.size()))
                        .floor()
                        .longValueExact())
                .sum();
    }

    private static BlockForm halved(Block block, List<Slope> slopes) {
        int cut = slopes.size() / 2;
        int size = size(slopes.subList(0, cut));
        InvariantSubspace top = ExactLift.solve(block, lift -> {
            Polynomial small = FactorLifting.lift(
                            lift.chi(), Polynomial.monomial(lift.chi().ring(), block.rows() - size))
                    .orElseThrow(ExactLift::starved);
            InvariantSubspace subspace = lift.kernel(lift.chi().divide(small).quotient());
            if (Pluq.of(subspace.restriction()).valuationSum(size) != height(slopes.subList(0, cut))) {
                throw ExactLift.starved();
            }
            return subspace;
        });
        return splitBoth(block, top, slopes, cut);
    }

    private static BlockForm splitBoth(Block block, InvariantSubspace top, List<Slope> slopes, int cut) {
        return refined(
                BlockForm.deflating(block, List.of(top)),
                List.of(slopes.subList(0, cut), slopes.subList(cut, slopes.size())));
    }

    private static BlockForm refined(BlockForm form, List<List<Slope>> groups) {
        Iterator<List<Slope>> each = groups.iterator();
        return form.refine(part -> split(part, each.next()));
    }
}
