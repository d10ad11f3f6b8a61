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
import org.padiclinalg.precision.Cluster;
import org.padiclinalg.precision.DiscCover;
import org.padiclinalg.precision.ExactLift;
import org.padiclinalg.similarity.BlockForm;
import org.padiclinalg.similarity.Gze;
import org.padiclinalg.similarity.Similarity;

/**
 * Triangularises eigenvalues that are repeated modulo p^N. A typical lift of a Jordan block is irreducible, or splits at
 * roots that are far from the true one, so this comes before any factoring: GZE at the mean of each cluster.
 */
final class RepeatedEigenvalues {
    private RepeatedEigenvalues() {}

    /** Returns the eigenvalues that the precision cannot separate, centred on their means. */
    static List<Cluster> clusters(ExactLift lift) {
        return DiscCover.of(lift).discs().stream()
                .filter(disc -> disc.multiplicity() > 1)
                .map(disc -> new Cluster(disc.centre(), Math.max(0, disc.precision() - 1), disc.multiplicity())
                        .atMean(lift.chi(), lift.precision()))
                .toList();
    }

    /** Returns a form that starts with as many blocks of size 1 as can be found for these clusters. */
    static Optional<BlockForm> split(Block block, List<Cluster> clusters) {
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
