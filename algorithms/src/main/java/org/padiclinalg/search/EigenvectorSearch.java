package org.padiclinalg.search;

import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.proof.Eigenvectors;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.Region;

/** Proposes the eigenvectors of a region. */
public final class EigenvectorSearch {
    private EigenvectorSearch() {}

    /**
     * Returns orthonormal columns that L - c kills to the digits of the region, at most one for each eigenvalue. The first unit
     * entry of each is 1, so that they do not depend on the method.
     */
    public static Block of(Input input, Region region) {
        ResidueRing ring = input.ring(Math.max(1, region.digits()));
        Block vectors = Eigenvectors.column(region)
                .map(column -> column.copyIn(input.ring(input.largest())))
                .orElseGet(() -> {
                    Block shifted = input.block(ring.precision());
                    shifted.diagonal()
                            .addScalar(region.centre().copyIn(ring).get(0, 0).negate());
                    Block kernel = Pluq.inPlace(shifted).kernel();
                    return kernel.columnRange(Math.max(0, kernel.columns() - region.size()), kernel.columns());
                });
        for (int j = 0; j < vectors.columns(); j++) {
            Block column = vectors.column(j);
            column.scale(
                    vectors.ring().inverse(column.get(column.leastValuation().row(), 0)));
        }
        return vectors.copyIn(ring);
    }
}
