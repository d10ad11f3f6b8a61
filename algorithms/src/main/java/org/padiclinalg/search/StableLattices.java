package org.padiclinalg.search;

import static org.padiclinalg.work.Valuations.INFINITE;

import com.google.common.primitives.Longs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.proof.Frame;
import org.padiclinalg.proof.Input;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.separation.WeightedLattice;
import org.padiclinalg.work.Valuations;
import org.padiclinalg.work.WorkingPrecision;
import org.padiclinalg.work.WorkingPrecision.Attempt;

/**
 * The basis that loses nothing on one circle (Theorem 15). Let the errors lie in the lattice with the basis π^β_j e_j. Inside
 * the circle, take the least lattice that has their part there and is stable under (L - c) / π^r; outside, that which is stable
 * under its inverse. The vectors that generate these lattices are columns of the Laurent series of the resolvent.
 *
 * <p>A vector x / π^w is kept as a row x with a weight w in units of 1 / scale, as in a {@link WeightedLattice}.
 */
final class StableLattices {
    private final Decomposition decomposition;
    private final Block centre;
    private final long r;
    private final long scale;
    private final long[] beta;
    private final Terms terms;

    /** Entries of the resolvent that are smaller than the largest by more digits than these are in no lightest cycle. */
    private final int guard;

    /** For each row i, the least ρ_ij + β_j. */
    private final long[] alpha;

    private final List<Supplier<Block>> bases = new ArrayList<>();

    /** Takes the radius and the potentials β of the errors, of which none is positive. The terms that are met go to a table. */
    StableLattices(Decomposition decomposition, Block centre, long r, long scale, long[] beta, Terms terms) {
        this.decomposition = decomposition;
        this.centre = centre;
        this.r = r;
        this.scale = scale;
        this.beta = beta;
        this.terms = terms;
        guard = decomposition.input().largest() - decomposition.input().least() + 3;
        alpha = new long[beta.length];
        Arrays.fill(alpha, INFINITE);
    }

    /**
     * Finds the lattice on one side, the inside first. Returns false if a summand that is taken to be outside has an eigenvalue
     * inside; the circle then has no positive margin even at the largest precision.
     *
     * @param inside which of all the summands are inside
     */
    boolean add(BitSet inside, boolean side) {
        List<Summand> all = decomposition.all();
        List<Summand> own = new ArrayList<>();
        IntList rows = new IntArrayList();
        for (int l = 0, at = 0; l < all.size(); at += all.get(l++).size()) {
            if (inside.get(l) == side) {
                own.add(all.get(l));
                IntStream.range(at, at + all.get(l).size()).forEach(rows::add);
            }
        }
        ScaledBlock dual = decomposition.dual();
        return own.isEmpty()
                || spin(own, side, new ScaledBlock(Blocks.rows(dual.unit(), rows.toIntArray()), dual.shift()));
    }

    /** Returns the least ρ_ij + β_j for each i. */
    long[] alpha() {
        return alpha;
    }

    /** Returns the frame of the lattices, with the eigenvalues outside first. */
    Optional<Frame> frame() {
        return decomposition.frame(
                Blocks.beside(bases.stream().map(Supplier::get).toList()), new int[0]);
    }

    private boolean spin(List<Summand> summands, boolean inside, ScaledBlock dual) {
        Input input = decomposition.input();
        List<Pluq> factors = inside
                ? List.of()
                : summands.stream()
                        .map(own -> Pluq.inPlace(own.minus(
                                centre, input.ring(decomposition.ring().precision() + 1L))))
                        .toList();
        if (IntStream.range(0, factors.size())
                .anyMatch(l -> factors.get(l).rank() < summands.get(l).size())) {
            return false;
        }
        // With a positive margin at the largest precision N, no vector grows by more than N digits.
        return WorkingPrecision.raise(
                        1 + Math.min(input.largest(), guard + Math.abs(r) / scale),
                        2L * input.largest() + 2,
                        growth -> new Side(summands, factors, dual, growth).spin())
                .orElse(false);
    }

    /** The summands on one side of the circle. */
    private final class Side {
        private final List<Summand> summands;
        private final boolean inside;
        private final ResidueRing ring;
        private final int size;

        /** The operator is this matrix, divided by π to the drop. */
        private final Block step;

        private final long drop;

        /** The vectors are kept times π to this power, so that they are integral. */
        private final long lift;

        private final WeightedLattice lattice;
        private Block vectors;
        private long[] weights;

        /** The column of the errors from which each vector stems. */
        private int[] origins;

        Side(List<Summand> summands, List<Pluq> factors, ScaledBlock dual, int growth) {
            this.summands = summands;
            inside = factors.isEmpty();
            size = dual.rows();
            int denominator = factors.stream()
                    .mapToInt(own -> own.valuation(own.rank() - 1))
                    .max()
                    .orElse(0);
            drop = inside ? r : denominator * scale - r;
            lift = growth - dual.shift() - Math.floorDiv(Longs.min(beta), scale);
            ring = decomposition.input().ring(lift + guard + Math.abs(r) / scale + denominator + 3);
            List<Block> blocks = new ArrayList<>();
            for (int l = 0; l < summands.size(); l++) {
                blocks.add(
                        inside
                                ? summands.get(l).minus(centre, ring)
                                : factors.get(l).scaledInverse(ring.precision()));
                if (!inside) {
                    Valuations.shift(
                            blocks.get(l),
                            denominator
                                    - factors.get(l).valuation(summands.get(l).size() - 1));
                }
            }
            step = Blocks.directSum(ring, blocks);
            // The dual rows map the standard lattice onto one that has that of the summands, so this lies in the span.
            lattice = new WeightedLattice(ring, size, scale, Math.toIntExact(lift + 1), 0);
            vectors = dual.unit().transposed().copyIn(ring);
            origins = IntStream.range(0, beta.length).toArray();
            weights = Arrays.stream(beta)
                    .map(x -> -x - (lift + dual.shift()) * scale)
                    .toArray();
        }

        /** Moves whole powers of π from the weights into the vectors, and tells whether those are still integral. */
        private boolean normalise() {
            for (int k = 0; k < weights.length; k++) {
                long whole = Math.floorDiv(weights[k], scale);
                if (vectors.row(k).leastValuation().valuation() < whole) {
                    return false;
                }
                Valuations.shift(vectors.row(k), -whole);
                weights[k] -= whole * scale;
            }
            return true;
        }

        /** Follows each vector until it lies in the lattice. By Cayley and Hamilton none is new after as many steps as the size. */
        Attempt<Boolean> spin() {
            Block columns = Blocks.beside(
                    summands.stream().map(own -> own.columns().copyIn(ring)).toList());
            List<Runnable> entries = new ArrayList<>();
            long[] least = new long[beta.length];
            Arrays.fill(least, INFINITE);
            for (int power = 0; origins.length > 0; power++) {
                if (power > size) {
                    return Attempt.done(false);
                }
                if (!normalise()) {
                    return Attempt.tooFewDigits();
                }
                if (inside || power > 0) {
                    entries.add(observe(vectors.times(columns.transposed()), inside ? -power - 1 : power - 1, least));
                }
                BitSet added = lattice.add(vectors, weights);
                int[] kept = added.stream().toArray();
                vectors = Blocks.rows(vectors, kept).times(step.transposed());
                weights = added.stream().mapToLong(k -> weights[k] + drop).toArray();
                origins = added.stream().map(k -> origins[k]).toArray();
            }
            entries.forEach(Runnable::run);
            Arrays.setAll(alpha, i -> Math.min(alpha[i], least[i]));
            bases.add(0, this::basis);
            return Attempt.done(true);
        }

        /**
         * Lowers the least valuation in each row by some columns of one term, and returns what notes their entries at the end. A
         * rounding error lies in the lattice times π^guard, so only the entries within that of the least are trusted.
         */
        private Runnable observe(Block images, int exponent, long[] least) {
            long[][] values = Valuations.of(images, 0);
            for (int k = 0; k < values.length; k++) {
                for (int i = 0; i < least.length; i++) {
                    values[k][i] = values[k][i] > lift + guard + Math.max(0, r) / scale
                            ? INFINITE
                            : (values[k][i] - lift) * scale - weights[k] - r;
                    least[i] = Math.min(least[i], values[k][i]);
                }
            }
            int[] columns = origins;
            return () -> {
                for (int k = 0; k < values.length; k++) {
                    for (int i = 0; i < least.length; i++) {
                        if (values[k][i] < INFINITE && values[k][i] < least[i] + guard * scale) {
                            terms.add(
                                    i, columns[k], exponent, (values[k][i] - beta[columns[k]] - exponent * r) / scale);
                        }
                    }
                }
            };
        }

        /**
         * Outside, the basis is orthogonal for the lattice and for its image under the operator, which is what the potentials of
         * rows and of columns need. Inside those two are alike, and it is orthogonal for the standard lattice instead, so that it
         * serves the neighbouring circles too.
         */
        private Block basis() {
            Input input = decomposition.input();
            ResidueRing wide = input.ring(2L * ring.precision());
            Block own = lattice.basis().copyIn(wide);
            Block change;
            if (inside) {
                change = lattice.orthogonalBasis(columns(wide).times(own), new long[input.size()]);
            } else {
                Block images = step.copyIn(wide).times(own);
                change = step.copyIn(wide)
                        .times(lattice.orthogonalBasis(Pluq.of(own).scaledSolution(images), lattice.weights()));
            }
            ResidueRing exact = input.ring(2L * decomposition.ring().precision() - input.largest());
            return Blocks.makePrimitive(
                            columns(exact).times(Blocks.makePrimitive(change).copyIn(exact)))
                    .copyIn(decomposition.ring());
        }

        private Block columns(ResidueRing target) {
            return Blocks.beside(
                    summands.stream().map(own -> own.columns().copyIn(target)).toList());
        }
    }
}
