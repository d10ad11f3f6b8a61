package org.padiclinalg.search;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.padiclinalg.number.Rational;

/**
 * The circles worth trying for a matrix of size n. The distance from a point of Q_p to an eigenvalue has a denominator of
 * at most n, so a circle just beside such a fraction, or just below an integer, meets no eigenvalue of any lift.
 */
record Radii(int size) {
    /** At a/b a positive margin is at least 1/bn, and it has a slope of at most n, so it lasts this far. */
    private Rational step(Rational distance) {
        return new Rational(
                BigInteger.ONE, distance.denominator().multiply(BigInteger.valueOf((long) size * size + 2)));
    }

    Rational above(Rational distance) {
        return distance.add(step(distance));
    }

    Rational below(Rational distance) {
        return distance.subtract(step(distance));
    }

    /** Returns the nearest fractions on both sides that have a prime denominator above n^2 and 2n, and are not integers. */
    List<Rational> genericBeside(Rational radius) {
        BigInteger prime = BigInteger.valueOf((size + 1L) * (size + 1)).nextProbablePrime();
        Rational scaled = radius.multiply(Rational.of(prime));
        return Stream.of(
                        scaled.ceiling().subtract(BigInteger.ONE),
                        scaled.floor().add(BigInteger.ONE))
                .map(numerator -> new Rational(numerator, prime))
                .filter(beside -> !beside.isInteger())
                .toList();
    }

    /**
     * Returns the deepest circle of positive margin between two distances with no eigenvalue in between. There the margin
     * is a least sum of concave functions, and so concave.
     */
    Optional<Rational> deepest(Rational from, Rational to, UnaryOperator<Rational> margin) {
        long first = from.floor().longValueExact();
        int last = Math.toIntExact(to.ceiling().longValueExact() - first);
        IntFunction<Rational> grid = i -> i == 0 ? above(from) : below(i == last ? to : Rational.of(first + i));
        IntFunction<Rational> at = i -> margin.apply(grid.apply(i));
        if (at.apply(last).signum() > 0) {
            return Optional.of(grid.apply(last));
        }
        int low = 0;
        for (int high = last; at.apply(low).signum() <= 0; ) {
            if (low >= high) {
                return Optional.empty();
            }
            int middle = (low + high) >>> 1;
            Rational here = at.apply(middle);
            if (here.signum() > 0) {
                low = middle;
            } else if (here.compareTo(at.apply(middle + 1)) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        for (int high = last; high - low > 1; ) {
            int middle = (low + high) >>> 1;
            if (at.apply(middle).signum() > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Optional.of(grid.apply(low));
    }
}
