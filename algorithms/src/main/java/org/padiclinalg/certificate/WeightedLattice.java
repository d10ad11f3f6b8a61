package org.padiclinalg.certificate;

import java.util.Arrays;
import java.util.BitSet;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Blocks;

/**
 * A lattice over Z_p[pi], where pi^b = p, that is spanned by vectors x / pi^w with x over Z_p and 0 <= w < b. A multiple
 * by a power of pi only changes the weight w, so its triangular basis is kept with arithmetic in Z_p alone.
 */
final class WeightedLattice {
    private final int ramification;

    /** Vector i is row i, and is zero before column i. */
    private final Block basis;

    private final int[] weights;

    /** Starts as p^digits / pi^weight times the standard lattice. The ring must have two digits more. */
    WeightedLattice(ResidueRing ring, int size, int ramification, int digits, int weight) {
        this.ramification = ramification;
        basis = ring.zero(size, size);
        basis.diagonal().addScalar(ring.modulus().power(digits));
        weights = new int[size];
        Arrays.fill(weights, weight);
    }

    /** Returns the basis in columns, without its weights. */
    Block basis() {
        return basis.transposed();
    }

    /** Adds the rows of a block, all of one weight. Those that are not returned lay in the span of the rest. */
    BitSet add(Block vectors, int weight) {
        int size = weights.length;
        Block rest = vectors.copy();
        int[] restWeights = new int[rest.rows()];
        Arrays.fill(restWeights, weight);
        BitSet used = new BitSet();
        for (int i = 0; i < size; i++) {
            Block column = rest.column(i);
            if (column.isZero()) {
                continue;
            }
            int pivot = -1;
            long least = (long) basis.valuation(i, i) * ramification - weights[i];
            for (int k = 0; k < rest.rows(); k++) {
                long value = (long) rest.valuation(k, i) * ramification - restWeights[k];
                if (value < least) {
                    least = value;
                    pivot = k;
                }
            }
            if (pivot >= 0) {
                basis.row(i).swapWith(rest.row(pivot));
                int displaced = weights[i];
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
