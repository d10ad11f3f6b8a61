package org.padiclinalg.linear;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.util.List;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.number.PrecisionException;

/** Linear equations over the ring Z/p^N itself, where a pivot that is not a unit has a kernel of its own. */
public final class ModularSystem {
    private final ResidueRing ring;
    private final Pluq smith;
    private final int rows;

    /** Factors M, and overwrites it. */
    public ModularSystem(Block m) {
        ring = m.ring();
        rows = m.rows();
        smith = Pluq.inPlace(m);
    }

    /**
     * Returns rows that generate all x with Mx = 0. In the basis of the Smith form the kernel is the sum of the cyclic groups
     * p^(N-s) Z/p^N, for each singular valuation s > 0, and it needs a generator for each.
     */
    public Block kernel() {
        int units = smith.rankBelow(1);
        Block multiples = ring.zero(rows, smith.rank() - units);
        for (int i = units; i < smith.rank(); i++) {
            multiples.set(i, i - units, ring.modulus().power(ring.precision() - smith.valuation(i)));
        }
        return Blocks.beside(List.of(smith.backward(multiples), smith.kernel())).transposed();
    }

    /** Returns an X with MX = B. */
    public Block solve(Block b) {
        checkInput(b.rows() == rows, "the matrix has %s rows, but the right-hand side has %s", rows, b.rows());
        return smith.solveIfPossible(b.copyIn(ring))
                .orElseThrow(() -> new PrecisionException("the system has no solution modulo " + ring.modulus()));
    }
}
