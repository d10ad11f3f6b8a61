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

    /** Cuts a block whose slopes are known at the middle one. */
    private static BlockForm split(Block block, List<Slope> slopes) {
        if (slopes.size() <= 1) {
            return BlockForm.whole(block);
        }
        int cut = slopes.size() / 2;
        int size = slopes.subList(0, cut).stream().mapToInt(Slope::size).sum();
        Rational height = slopes.subList(0, cut).stream()
                .map(slope -> slope.value().multiply(Rational.of(slope.size())))
                .reduce(Rational.ZERO, Rational::add);
        InvariantSubspace top = ExactLift.solve(block, lift -> {
            Polynomial small = FactorLifting.lift(
                            lift.chi(), Polynomial.monomial(lift.chi().ring(), block.rows() - size))
                    .orElseThrow(ExactLift::starved);
            InvariantSubspace subspace = lift.kernel(lift.chi().divide(small).quotient());
            // No other choice of this many eigenvalues has a product of so low a valuation.
            if (!Rational.of(Pluq.of(subspace.restriction()).valuationSum(size)).equals(height)) {
                throw ExactLift.starved();
            }
            return subspace;
        });
        return splitBoth(block, top, slopes, cut);
    }

    private static BlockForm splitBoth(Block block, InvariantSubspace top, List<Slope> slopes, int cut) {
        Iterator<List<Slope>> halves = List.of(slopes.subList(0, cut), slopes.subList(cut, slopes.size()))
                .iterator();
        return BlockForm.deflating(block, List.of(top)).refine(half -> split(half, halves.next()));
    }
}
