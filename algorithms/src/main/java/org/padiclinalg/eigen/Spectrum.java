package org.padiclinalg.eigen;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.method.EigenMethod;
import org.padiclinalg.number.Rational;
import org.padiclinalg.precision.Disc;
import org.padiclinalg.precision.DiscCover;
import org.padiclinalg.precision.ExactLift;
import org.padiclinalg.precision.Outside;
import org.padiclinalg.precision.ScalarPart;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.similarity.InvariantSubspace;

/**
 * The eigenvalues of an integral matrix, with their precision proved.
 *
 * @param values the eigenvalues in Q_p, and the clusters that may hold one
 * @param outside all the others
 */
public record Spectrum(List<Value> values, List<Outside> outside) {
    /**
     * An eigenvalue, or a cluster.
     *
     * @param centre the value, with more digits than are known
     * @param precision the digits of it that are known
     * @param multiplicity how many eigenvalues every lift has here
     * @param vectors orthonormal columns x with Mx = centre x to {@code precision} digits
     * @param vectorPrecision the digits of their span that the input determines
     */
    public record Value(BigInteger centre, int precision, int multiplicity, Block vectors, int vectorPrecision) {}

    /** Separates the residues by a method, and then the eigenvalues within each. */
    public static Spectrum of(Block m, EigenMethod method, Listener listener) {
        Spectrum spectrum = new Spectrum(new ArrayList<>(), new ArrayList<>());
        int rootless = m.rows();
        // Each subspace is a direct summand over Z_p, so the lifts of its block are just those that M induces.
        for (InvariantSubspace found : method.eigenspaces(m, listener)) {
            InvariantSubspace subspace = found.dimension() == 1 ? found : found.normalised();
            Spectrum inner = ofBlock(subspace.restriction(), method, listener);
            for (Value value : inner.values) {
                Block vectors = subspace.basis().times(value.vectors.copyIn(m.ring()));
                normalise(vectors);
                spectrum.values.add(
                        new Value(value.centre, value.precision, value.multiplicity, vectors, value.vectorPrecision));
            }
            spectrum.outside.addAll(inner.outside);
            rootless -= subspace.dimension();
        }
        if (rootless > 0) {
            spectrum.outside.add(new Outside(rootless, BigInteger.ZERO, Rational.ZERO));
        }
        return spectrum;
    }

    /** Makes the first unit entry of each column 1, so that the vectors do not depend on the method. */
    private static void normalise(Block columns) {
        for (int j = 0; j < columns.columns(); j++) {
            Block column = columns.column(j);
            column.scale(
                    columns.ring().inverse(column.get(column.leastValuation().row(), 0)));
        }
    }

    private static Spectrum ofBlock(Block b, EigenMethod method, Listener listener) {
        int precision = b.ring().precision();
        ScalarPart part = ScalarPart.of(b);
        if (part.isAll()) {
            Value value = new Value(part.scalar(), precision, b.rows(), b.ring().identity(b.rows()), precision);
            return new Spectrum(List.of(value), List.of());
        }
        if (part.digits() == 0) {
            DiscCover cover = ExactLift.solve(b, DiscCover::of);
            return new Spectrum(
                    cover.discs().stream()
                            .map(disc -> withVectors(disc, b.rows()))
                            .toList(),
                    cover.outside());
        }
        Spectrum inner = of(part.quotient(), method, listener);
        return new Spectrum(
                inner.values.stream()
                        .map(value -> new Value(
                                part.restore(value.centre),
                                part.digits() + value.precision,
                                value.multiplicity,
                                value.vectors,
                                value.vectorPrecision))
                        .toList(),
                inner.outside.stream()
                        .map(group -> new Outside(
                                group.count(),
                                part.restore(group.centre()),
                                group.distance().add(Rational.of(part.digits()))))
                        .toList());
    }

    /**
     * An eigenvector of any lift is killed by B - centre to the digits of the disc, so it lies in the kernel up to those
     * digits less the largest singular valuation that is left.
     */
    private static Value withVectors(Disc disc, int size) {
        Pluq smith = disc.smith();
        int nullity = size - smith.rankBelow(Math.max(1, disc.precision()));
        int count = Math.min(nullity, disc.multiplicity());
        int known = disc.precision() - (count == size ? 0 : smith.valuation(size - 1 - count));
        Block vectors = smith.kernel(nullity).columnRange(nullity - count, nullity);
        return new Value(disc.centre(), disc.precision(), disc.multiplicity(), vectors, Math.max(0, known));
    }
}
