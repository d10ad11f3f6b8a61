package org.padiclinalg.certificate;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives each claim a proved fact of its own, by Kuhn's augmenting paths. Claims with few digits may fit several facts. */
final class Matching {
    private static final int FREE = -1;

    private final List<Element> claims;
    private final Costs costs;
    private final BiPredicate<Integer, Integer> fits;

    /** For each claim, the facts that it has been compared with, and those that it fits. */
    private final BitSet[] compared;

    private final BitSet[] fitting;

    /** The claim that has each fact. */
    private final int[] owners;

    private Matching(List<Element> claims, int facts, Costs costs, BiPredicate<Integer, Integer> fits) {
        this.claims = claims;
        this.costs = costs;
        this.fits = fits;
        compared = Stream.generate(BitSet::new).limit(claims.size()).toArray(BitSet[]::new);
        fitting = Stream.generate(BitSet::new).limit(claims.size()).toArray(BitSet[]::new);
        owners = new int[facts];
        Arrays.fill(owners, FREE);
    }

    /** Returns the first claim that is left without a fact, given whether the claim in one place fits the fact in another. */
    static OptionalInt unmatched(List<Element> claims, int facts, Costs costs, BiPredicate<Integer, Integer> fits) {
        Matching matching = new Matching(claims, facts, costs, fits);
        return IntStream.range(0, claims.size())
                .filter(claim -> !matching.augment(claim))
                .findFirst();
    }

    private boolean fits(int claim, int fact) {
        if (!compared[claim].get(fact)) {
            compared[claim].set(fact);
            fitting[claim].set(fact, fits.test(claim, fact));
        }
        return fitting[claim].get(fact);
    }

    /** Searches breadth first for a free fact, through claims that could give up theirs. */
    private boolean augment(int start) {
        int[] reachedFrom = new int[owners.length];
        Arrays.fill(reachedFrom, FREE);
        Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            int claim = waiting.remove();
            costs.spend(claims.get(start), Costs.OVERHEAD * owners.length);
            for (int fact = 0; fact < owners.length; fact++) {
                if (owners[fact] == FREE && fits(claim, fact)) {
                    reachedFrom[fact] = claim;
                    handOver(fact, reachedFrom);
                    return true;
                }
            }
            for (int fact = 0; fact < owners.length; fact++) {
                if (reachedFrom[fact] == FREE && fits(claim, fact)) {
                    reachedFrom[fact] = claim;
                    waiting.add(owners[fact]);
                }
            }
        }
        return false;
    }

    /** Each claim on the path takes the fact that it reached, and frees the one that it had. The first had none. */
    private void handOver(int last, int[] reachedFrom) {
        for (int fact = last; fact >= 0; ) {
            int freed = Ints.indexOf(owners, reachedFrom[fact]);
            owners[fact] = reachedFrom[fact];
            fact = freed;
        }
    }
}
