package org.padiclinalg.separation;

import static org.padiclinalg.work.Valuations.INFINITE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Blocks;

/**
 * A lattice over Z_p[pi], where pi^b = p, that is spanned by vectors x / pi^w with x over Z_p and 0 <= w < b. A multiple
 * by a power of pi only changes the weight w, so its triangular basis is kept with arithmetic in Z_p alone.
 */
public final class WeightedLattice {
    private final long ramification;

    /** Vector i is row i, and is zero before column i. */
    private final Block basis;

    private final long[] weights;

    /** Starts as p^digits / pi^weight times the standard lattice. The ring must have two digits more. */
    public WeightedLattice(ResidueRing ring, int size, long ramification, int digits, long weight) {
        this.ramification = ramification;
        basis = ring.zero(size, size);
        basis.diagonal().addScalar(ring.modulus().power(digits));
        weights = new long[size];
        Arrays.fill(weights, weight);
    }

    /** Returns the basis in columns, without its weights. */
    public Block basis() {
        return basis.transposed();
    }

    /** Returns the weight of each vector of the basis. */
    public long[] weights() {
        return weights.clone();
    }

    /**
     * Returns another basis of this lattice, in columns and without weights, that is also orthogonal for a second norm. In that
     * norm, a vector whose image has the coordinates y_i has the valuation min of v(y_i) + offsets[i] / b. This is elimination on
     * the images with the largest entry as the pivot, as for a Smith form.
     *
     * @param images of the vectors of {@link #basis}, in a ring with digits enough to tell their span
     */
    public Block orthogonalBasis(Block images, long[] offsets) {
        int size = weights.length;
        int width = images.rows();
        Block rows = Blocks.beside(List.of(images.transposed(), basis.copyIn(images.ring())));
        long[] own = weights.clone();
        for (int done = 0; done < size - 1; done++) {
            int row = done;
            int column = 0;
            long least = INFINITE;
            for (int k = done; k < size; k++) {
                for (int i = 0; i < width; i++) {
                    int valuation = rows.valuation(k, i);
                    long value = valuation * ramification - own[k] + offsets[i];
                    if (value < least && valuation < rows.ring().precision()) {
                        least = value;
                        row = k;
                        column = i;
                    }
                }
            }
            if (least == INFINITE) {
                break;
            }
            rows.swapRows(done, row);
            own[row] = own[done];
            Block below = rows.rowRange(done + 1, size);
            below.subtractProduct(Blocks.dividedBy(below.column(column), rows.get(done, column)), rows.row(done));
        }
        return rows.columnRange(width, width + size).transposed();
    }

    /** Adds the rows of a block, each with its weight. Those that are not returned lay in the span of the rest. */
    public BitSet add(Block vectors, long[] ofVectors) {
        int size = weights.length;
        Block rest = vectors.copy();
        long[] restWeights = ofVectors.clone();
        BitSet used = new BitSet();
        for (int i = 0; i < size; i++) {
            Block column = rest.column(i);
            if (column.isZero()) {
                continue;
            }
            int pivot = -1;
            long least = basis.valuation(i, i) * ramification - weights[i];
            for (int k = 0; k < rest.rows(); k++) {
                long value = rest.valuation(k, i) * ramification - restWeights[k];
                if (value < least) {
                    least = value;
                    pivot = k;
                }
            }
            if (pivot >= 0) {
                basis.row(i).swapWith(rest.row(pivot));
                long displaced = weights[i];
                weights[i] = restWeights[pivot];
                restWeights[pivot] = displaced;
                used.set(pivot);
            }
            rest.columnRange(i, size)
                    .subtractProduct(Blocks.dividedBy(column, basis.get(i, i)), basis.block(i, i + 1, i, size));
        }
        return used;
    }
}
