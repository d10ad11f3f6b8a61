package org.padiclinalg.schur;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.separation.SpectralTree;
import org.padiclinalg.similarity.BlockForm;
import org.padiclinalg.similarity.Gze;
import org.padiclinalg.similarity.Similarity;
import org.padiclinalg.work.Context;

/**
 * Triangularises eigenvalues that are repeated modulo p^N. A typical lift of a Jordan block is irreducible, or splits at
 * roots that are far from the true one, so this comes before any factoring: GZE at the mean of each cluster.
 */
final class RepeatedEigenvalues {
    private RepeatedEigenvalues() {}

    /** The linear system of {@link FlagCorrection} has an unknown for each entry below the diagonal, so it costs m^6. */
    static boolean isAffordable(Block block, Context context) {
        return context.affords(
                Math.pow(block.rows(), 6), block.ring().modulus().value().bitLength());
    }

    /**
     * Returns the clusters whose mean all lifts share to half the digits. The
     * rest, such as the tail of a U_p, are too vague to have a value worth seeking.
     */
    static List<Cluster> clusters(SpectralTree tree) {
        return tree.leaves().stream()
                .filter(leaf -> leaf.kind() == SpectralTree.Kind.CLUSTER)
                .filter(leaf -> 2 * leaf.enclosure().leastDigits()
                        >= leaf.enclosure().ring().precision())
                .map(leaf -> new Cluster(leaf.mean(), leaf.size()))
                .toList();
    }

    /** Returns how many blocks of size 1 a form would have if those clusters were triangular, or 0 if there are none. */
    static int mostTriangular(SpectralTree tree) {
        int clustered = clusters(tree).stream().mapToInt(Cluster::count).sum();
        long simple = tree.leaves().stream()
                .filter(leaf -> leaf.kind() == SpectralTree.Kind.SIMPLE)
                .count();
        return clustered == 0 ? 0 : clustered + (int) simple;
    }

    /** Returns a form that starts with as many blocks of size 1 as can be found for these clusters. */
    static Optional<BlockForm> split(Block block, List<Cluster> clusters) {
        if (clusters.isEmpty()) {
            return Optional.empty();
        }
        int total = clusters.stream().mapToInt(Cluster::count).sum();
        Optional<BlockForm> best = Optional.empty();
        int most = 0;
        for (Cluster cluster : clusters) {
            for (BigInteger mean : means(cluster, block.ring().modulus())) {
                Optional<BlockForm> found = at(block, mean);
                int count = found.map(form -> Collections.frequency(form.sizes(), 1))
                        .orElse(0);
                if (count > most) {
                    most = count;
                    best = found;
                }
                if (most >= total) {
                    return best;
                }
            }
        }
        Optional<BlockForm> partial = best;
        return FlagCorrection.triangularise(block, clusters)
                .map(similarity -> form(similarity, total))
                .or(() -> partial);
    }

    /** Returns the form that GZE gives at one value, if that is an eigenvalue of some lift. */
    static Optional<BlockForm> at(Block block, BigInteger value) {
        Gze gze = Gze.of(Blocks.minusScalar(block, value));
        gze.similarity().t().diagonal().addScalar(value);
        return gze.dimension() == 0 ? Optional.empty() : Optional.of(form(gze.similarity(), gze.dimension()));
    }

    /** A sum known to N digits gives the mean to fewer if p divides the count; these are all that it may be. */
    private static List<BigInteger> means(Cluster cluster, Modulus modulus) {
        int lost = Math.min(modulus.precision() - 1, modulus.valuation(BigInteger.valueOf(cluster.count())));
        BigInteger step = modulus.power(modulus.precision() - lost);
        return IntStream.range(0, modulus.power(lost).intValueExact())
                .mapToObj(k -> cluster.centre().add(step.multiply(BigInteger.valueOf(k))))
                .toList();
    }

    private static BlockForm form(Similarity similarity, int triangular) {
        List<Integer> sizes = new ArrayList<>(Collections.nCopies(triangular, 1));
        sizes.add(similarity.size() - triangular);
        return new BlockForm(similarity, sizes);
    }
}
