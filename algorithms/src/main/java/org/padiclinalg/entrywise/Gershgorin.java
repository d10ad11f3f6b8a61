package org.padiclinalg.entrywise;

import com.google.common.collect.Comparators;
import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.eigen.Eigenvectors;
import org.padiclinalg.eigen.Spectrum;
import org.padiclinalg.factor.Factoriser;
import org.padiclinalg.factor.ProvedFactor;
import org.padiclinalg.method.EigenMethod;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.scaled.MinPlus;
import org.padiclinalg.spectrum.Leaf.Kind;
import org.padiclinalg.spectrum.SpectralTree;

/**
 * The entrywise test in an {@link Eigenbasis}, where it takes n^3 operations in all. This is the p-adic form of the discs of
 * Gershgorin, with the diagonal scaling of Wilkinson (The Algebraic Eigenvalue Problem, chapter 2, sections 13 to 16).
 *
 * <p>The resolvent is block diagonal there. So the margin of a circle is at least the least mean of a cycle of blocks, where
 * the step from I to J weighs G_IJ, the bound on that block of the errors, plus the valuation of the resolvent of block I.
 * On the circle G_ii about a simple eigenvalue i, the loop at i weighs zero. If every other cycle is positive, every lift
 * has one eigenvalue there, to G_ii digits, and an error in a single entry changes the next digit.
 */
final class Gershgorin {
    private final Lift lift;
    private final Block block;
    private final Eigenbasis basis;
    private final List<SpectralTree> leaves;
    private final long[][] errors;

    /** The least in each row of the errors. */
    private final long[] lightest;

    /** The distances between the centres. */
    private final int[][] distances;

    private Gershgorin(Lift lift, Block block, Eigenbasis basis) {
        this.lift = lift;
        this.block = block;
        this.basis = basis;
        leaves = basis.leaves;
        errors = basis.errors;
        lightest = Arrays.stream(errors).mapToLong(Longs::min).toArray();
        Block centres = block.ring().zero(1, leaves.size());
        IntStream.range(0, leaves.size())
                .forEach(i -> centres.set(0, i, leaves.get(i).centre()));
        distances = new int[leaves.size()][leaves.size()];
        for (int i = 0; i < leaves.size(); i++) {
            Block differences = centres.copy();
            differences.addScalar(leaves.get(i).centre().negate());
            Arrays.setAll(distances[i], j -> differences.valuation(0, j));
        }
    }

    /** Returns the proof that the lifts have the eigenvalues of one to the optimal digits, if that has no cluster and the proof holds. */
    static Optional<Gershgorin> of(Lift lift, Block block, EigenMethod method) {
        return Eigenbasis.of(lift, block, method)
                .map(basis -> new Gershgorin(lift, block, basis))
                .filter(Gershgorin::holds);
    }

    private boolean holds() {
        return (basis.rootless == 0 || lift.leastDigits() > 0)
                && IntStream.range(0, leaves.size()).allMatch(this::holdsAt);
    }

    private boolean holdsAt(int i) {
        Arithmetic.stopIfInterrupted();
        SpectralTree leaf = leaves.get(i);
        if (leaf.kind() == Kind.OUTSIDE) {
            return hasPositiveCycles(resolvents(i, leaf.depth()), -1);
        }
        Rational radius = Rational.of(errors[i][i]);
        boolean alone = radius.signum() > 0
                && IntStream.range(0, leaves.size())
                        .allMatch(j -> j == i
                                || distances[i][j] < errors[i][i]
                                || (leaves.get(j).kind() == Kind.OUTSIDE
                                        && leaves.get(j).depth().compareTo(radius) < 0));
        return alone && hasPositiveCycles(resolvents(i, radius), i);
    }

    /** Bounds the valuation of the resolvent of each block, on a circle about the centre of a leaf. That of the last block is integral. */
    private long[] resolvents(int i, Rational radius) {
        long[] bounds = new long[errors.length];
        long ceiling = radius.ceiling().longValueExact();
        for (int j = 0; j < leaves.size(); j++) {
            SpectralTree leaf = leaves.get(j);
            int distance = distances[i][j];
            if (leaf.kind() == Kind.SIMPLE) {
                bounds[j] = -Math.min(ceiling, distance);
            } else {
                // No point of Q_p is nearer to an eigenvalue of the leaf than its circle is.
                Rational met = Comparators.min(radius, Rational.of(distance));
                Rational margin = met.compareTo(leaf.depth()) <= 0
                        ? leaf.annulus().marginOutside(met)
                        : leaf.annulus().marginInside(met);
                bounds[j] = margin.floor().longValueExact() - leaf.enclosure().mostDigits();
            }
        }
        return bounds;
    }

    /** Tells whether every cycle is positive, but for the loop at one block. */
    private boolean hasPositiveCycles(long[] resolvents, int skipped) {
        long least = MinPlus.INFINITE;
        for (int j = 0; j < resolvents.length; j++) {
            least = j == skipped ? least : Math.min(least, resolvents[j] + lightest[j]);
        }
        if (least > 0 && (skipped < 0 || least + resolvents[skipped] + lightest[skipped] > 0)) {
            return true;
        }
        // A cycle has at most m steps, so taking 1/(m+1) from each makes just those negative that are not positive.
        long scale = resolvents.length + 1L;
        long[][] steps = new long[resolvents.length][];
        Arrays.setAll(
                steps,
                j -> Arrays.stream(errors[j])
                        .map(error -> (error + resolvents[j]) * scale - 1)
                        .toArray());
        if (skipped >= 0) {
            steps[skipped][skipped] = 0;
        }
        return MinPlus.closure(new MinPlus.Operator(steps)::apply, new long[steps.length])
                .isPresent();
    }

    /** Tells whether every eigenvalue is in Q_p. */
    boolean isSplit() {
        return leaves.size() == block.rows();
    }

    /** Returns the factors of chi, if it is split. */
    List<ProvedFactor> linearFactors() {
        List<ProvedFactor> factors = new ArrayList<>();
        for (int i = 0; i < leaves.size(); i++) {
            BigInteger centre = leaves.get(i).centre();
            long valuation = Math.min(errors[i][i], block.ring().modulus().valuation(centre));
            Slope slope = new Slope(1, Rational.of(valuation), valuation < errors[i][i]);
            factors.add(Factoriser.ofDisc(block.ring(), centre, Rational.of(errors[i][i]), slope));
        }
        return factors;
    }

    /** Returns the eigenvalues, with right vectors of the lift. */
    Spectrum spectrum() {
        Spectrum spectrum = new Spectrum(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < leaves.size(); i++) {
            SpectralTree leaf = leaves.get(i);
            if (leaf.kind() == Kind.OUTSIDE) {
                spectrum.outside().add(leaf.slope());
            } else {
                Block vector = basis.vectors.get(i).copy();
                Spectrum.normalise(vector);
                spectrum.values()
                        .add(new Spectrum.Value(leaf.centre(), (int) errors[i][i], 1, vector, vectorDigits(i)));
            }
        }
        if (basis.rootless > 0) {
            spectrum.outside().add(new Slope(basis.rootless, Rational.ZERO, true));
        }
        return spectrum;
    }

    /**
     * The eigenvector of another lift is X_i plus the other X_J z_J, where z_J is the resolvent of block J times the errors
     * times (1, z). So z_J is no larger than the lightest path from J to i. The terms may cancel, which the Smith form sees.
     */
    private int vectorDigits(int i) {
        long digits = errors[i][i];
        long[] resolvents = resolvents(i, Rational.of(digits));
        long[] paths = new long[errors.length];
        Arrays.setAll(paths, j -> j == i ? MinPlus.INFINITE : resolvents[j] + errors[j][i]);
        if (IntStream.range(0, paths.length).anyMatch(j -> j != i && resolvents[j] + lightest[j] < 0)) {
            MinPlus.Operator steps = new MinPlus.Operator(errors);
            paths = MinPlus.closure(
                            z -> {
                                long[] next = steps.apply(z);
                                Arrays.setAll(next, j -> j == i ? MinPlus.INFINITE : resolvents[j] + next[j]);
                                return next;
                            },
                            paths)
                    .orElseThrow();
        }
        // The tree has the margin for errors of the largest precision, and treats a block of several rows more finely.
        long byTree = leaves.get(i).marginOfOthers().ceiling().longValueExact() - (lift.digits() - lift.leastDigits());
        long known = Math.max(0, Math.min(digits, Math.max(byTree, Longs.min(paths))));
        return Eigenvectors.sharpened(
                block, leaves.get(i).centre(), (int) Math.min(digits, lift.leastDigits()), (int) known);
    }
}
