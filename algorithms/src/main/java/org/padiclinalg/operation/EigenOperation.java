package org.padiclinalg.operation;

import java.util.ArrayList;
import java.util.List;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.method.EigenMethod;
import org.padiclinalg.number.Slope;
import org.padiclinalg.proof.Eigenvectors;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.Region;
import org.padiclinalg.proof.Regions;
import org.padiclinalg.proof.Witness;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.search.EigenvalueSearch;
import org.padiclinalg.search.EigenvectorSearch;
import org.padiclinalg.work.Context;

/**
 * The eigenvalues of a square matrix, with right eigenvectors.
 *
 * @param discs the eigenvalues in the field of the entries, and the clusters that may hold one
 * @param outside the valuations of all the others, rising
 */
public record EigenOperation(List<Disc> discs, List<Slope> outside, Witness witness) {
    /**
     * An eigenvalue, or a cluster.
     *
     * @param value a matrix of one entry
     * @param multiplicity how many eigenvalues every lift has here
     * @param vectors orthonormal rows x with Mx = value x, to the digits of the value
     * @param vectorPrecision the digits of their span that the input determines
     */
    public record Disc(ScaledBlock value, int multiplicity, ScaledBlock vectors, int vectorPrecision) {}

    /** Separates the residues by a method. */
    public static EigenOperation of(Operand m, EigenMethod method, Context context) {
        Input input = m.input(context, method.name());
        Witness witness = EigenvalueSearch.of(input, method, context);
        Regions regions = Regions.of(witness);
        List<Region> inField =
                regions.list().stream().filter(region -> !region.isOutside()).toList();
        List<Disc> discs = new ArrayList<>();
        for (Region region : inField) {
            Block vectors = EigenvectorSearch.of(input, region);
            int known = vectors.columns() == 0 ? 0 : Eigenvectors.digits(input, region, vectors);
            // Every vector suits a zero matrix, to all its digits.
            boolean zero = m.uniform() && m.least().unit().isZero();
            int digits = Math.max(1, zero ? m.least().precision() : region.digits());
            discs.add(new Disc(
                    region.value(),
                    region.size(),
                    ScaledBlock.of(vectors.transposed().copy(), 0, digits),
                    zero ? digits : known));
            context.listenerFor(vectors).progress("eigenvectors", discs.size(), inField.size());
        }
        return new EigenOperation(discs, regions.outside(), witness);
    }
}
