package org.padiclinalg.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.padiclinalg.Exact;
import org.padiclinalg.ExactResolvent;
import org.padiclinalg.Seeds;
import org.padiclinalg.TrueMargins;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Rational;

/**
 * A seeded matrix with a frame and a circle, and what Lemmas 1 and 2 say of them, computed over Z. No search is used: the matrix
 * is built to suit the potentials roughly, so that some circles separate and others do not.
 */
final class Proposal {
    final Random random;
    final BigInteger p;
    final int n;
    final Input input;
    final BigInteger[][] lift;

    /** S, whose columns from {@link #given} on are unit vectors, with its adjugate and determinant. */
    final BigInteger[][] basis;

    final BigInteger[][] adjugate;
    final BigInteger determinant;
    final int given;
    final int[] units;
    final BigInteger centre;

    /** The radius, the potentials and the margin are in units of 1 / scale. */
    final long scale;

    final long r;
    final long[] a;
    final long[] b;
    final long margin;

    /** The table e, and (A - c) det S. */
    final long[][] errors;

    final BigInteger[][] numerators;

    Proposal(long seed) {
        random = Seeds.random(seed);
        p = BigInteger.valueOf(new int[] {2, 3, 5}[random.nextInt(3)]);
        n = 1 + random.nextInt(4);
        given = random.nextInt(n + 1);
        List<Integer> places = new ArrayList<>(IntStream.range(0, n).boxed().toList());
        Collections.shuffle(places, random);
        units = places.stream().skip(given).mapToInt(i -> i).toArray();
        basis = invertible();
        adjugate = adjugate(basis);
        determinant = Exact.multiply(basis, adjugate)[0][0];
        scale = 1 + random.nextInt(3);
        b = random.longs(n, 0, random.nextBoolean() ? 1 : 3 * scale).toArray();
        long radius = random.nextInt(4 * (int) scale);
        r = radius + scale * valuation(determinant);
        centre = BigInteger.valueOf(random.nextBoolean() ? 0 : random.nextInt(200));
        BigInteger[][] exact =
                ExactResolvent.plusScalar(Exact.multiply(Exact.multiply(basis, suited(radius)), adjugate), centre);
        int least = Math.max(1, (int) (r / scale) + random.nextInt(9) - 1);
        int spread = random.nextInt(3) == 0 ? 1 : 6;
        long[][] precisions = new long[n][];
        Arrays.setAll(precisions, i -> random.longs(n, least, least + spread).toArray());
        int largest = (int)
                Arrays.stream(precisions).flatMapToLong(Arrays::stream).max().orElseThrow();
        String backend = seed % 2 == 0 ? "" : "bigint";
        input = Input.of(
                Examples.entries(p, exact, precisions),
                0,
                Arithmetic.automatic().ring(backend, p, largest));
        lift = Exact.of(input.block(largest));
        BigInteger reduced = centre.mod(p.pow(largest));
        numerators = Exact.multiply(Exact.multiply(adjugate, ExactResolvent.plusScalar(lift, reduced.negate())), basis);
        errors = TrueMargins.product(
                TrueMargins.product(valuations(adjugate, -valuation(determinant)), precisions), valuations(basis, 0));
        Arrays.stream(errors).forEach(row -> Arrays.setAll(row, j -> Math.min(row[j], largest)));
        a = new long[n];
        Arrays.setAll(
                a,
                i -> IntStream.range(0, n)
                        .mapToLong(j ->
                                Math.min(Math.min(constant(i, j), errors[i][j] * scale), i == j ? r : constant(i, j))
                                        - b[j])
                        .min()
                        .orElseThrow());
        margin = leastScaled(i -> true, j -> true, false);
    }

    private BigInteger[][] invertible() {
        while (true) {
            BigInteger[][] s = Exact.tabulate(
                    n,
                    n,
                    (i, j) -> j < given
                            ? BigInteger.valueOf(random.nextInt(9)).multiply(p.pow(random.nextInt(7) / 5))
                            : BigInteger.valueOf(units[j - given] == i ? 1 : 0));
            if (valuation(Exact.charpoly(s)[0]) <= 2) {
                return s;
            }
        }
    }

    /** Returns a matrix with an outer block and an inner one, whose entries are on or above the potentials. */
    private BigInteger[][] suited(long radius) {
        int split = random.nextInt(n + 1);
        int outer = random.nextInt(3);
        int[] slack = {0, random.nextInt(4), random.nextInt(4), random.nextInt(3)};
        return Exact.tabulate(n, n, (i, j) -> {
            long due = -Math.floorDiv(b[i] - b[j] - radius, scale) - (i < split ? outer : 0);
            int more = slack[(i < split ? 0 : 2) + (j < split ? 0 : 1)] + random.nextInt(6) / 4;
            return BigInteger.valueOf(1 + random.nextInt(300)).multiply(p.pow((int) Math.max(0, due + more)));
        });
    }

    /** Returns the adjugate, up to its sign. */
    static BigInteger[][] adjugate(BigInteger[][] m) {
        BigInteger[] chi = Exact.charpoly(m);
        BigInteger[][] step = Exact.identity(m.length);
        for (int k = m.length - 1; k > 0; k--) {
            step = ExactResolvent.plusScalar(Exact.multiply(m, step), chi[k]);
        }
        return step;
    }

    BigInteger[][] otherLift() {
        long[][] precisions = input.precisions();
        return Exact.tabulate(
                n,
                n,
                (i, j) ->
                        lift[i][j].add(p.pow((int) precisions[i][j]).multiply(BigInteger.valueOf(random.nextInt(9)))));
    }

    int valuation(BigInteger x) {
        return Exact.valuation(x, p);
    }

    long[][] valuations(BigInteger[][] m, long shift) {
        return Arrays.stream(m)
                .map(row ->
                        Arrays.stream(row).mapToLong(x -> valuation(x) + shift).toArray())
                .toArray(long[][]::new);
    }

    /** Returns the valuations of the Smith form, capped, from those of the minors. */
    long[] singular(BigInteger[][] m, long cap) {
        long[] minors = new long[n + 1];
        Arrays.fill(minors, 1, n + 1, 1_000_000);
        for (int e = 0; e < 1 << (2 * n); e++) {
            int[] rows = members(e >> n);
            int[] columns = members(e);
            int k = rows.length;
            if (k > 0 && k == columns.length) {
                minors[k] = Math.min(
                        minors[k],
                        valuation(Exact.charpoly(Exact.tabulate(k, k, (i, j) -> m[rows[i]][columns[j]]))[0]));
            }
        }
        return IntStream.range(0, n)
                .mapToLong(k -> minors[k + 1] == 1_000_000 ? cap : Math.min(cap, minors[k + 1] - minors[k]))
                .toArray();
    }

    /** Returns the indices below n whose bits are set. */
    int[] members(int bits) {
        return IntStream.range(0, n).filter(i -> (bits >> i & 1) > 0).toArray();
    }

    /** Returns v((A - c)_ij), capped at N. */
    long constant(int i, int j) {
        return scale * Math.min(input.largest(), valuation(numerators[i][j]) - valuation(determinant));
    }

    /** Returns the first digit of (A - c)_ij if it is tight, and zero if not. */
    BigInteger leading(int i, int j) {
        BigInteger x = numerators[i][j];
        return constant(i, j) > a[i] + b[j]
                ? BigInteger.ZERO
                : x.divide(p.pow(valuation(x)))
                        .multiply(determinant
                                .divide(p.pow(valuation(determinant)))
                                .modInverse(p))
                        .mod(p);
    }

    long leastScaled(IntPredicate rows, IntPredicate columns, boolean entries) {
        return IntStream.range(0, n * n)
                .filter(e -> rows.test(e / n) && columns.test(e % n))
                .mapToLong(e -> Math.min(errors[e / n][e % n] * scale, entries ? constant(e / n, e % n) : 1_000_000)
                        - a[e / n]
                        - b[e % n])
                .min()
                .orElse(1_000_000);
    }

    boolean hasVariable(int i) {
        return a[i] + b[i] == r;
    }

    Rational radius() {
        return Rational.of(r, scale);
    }

    /** Returns Σ. */
    Rational sum() {
        return Rational.of(Arrays.stream(a).sum() + Arrays.stream(b).sum(), scale);
    }

    TrueMargins exact() {
        return new TrueMargins(input, centre.mod(p.pow(input.largest())));
    }

    /** D is not zero just if χ has no more than the valuation Σ. */
    boolean separates() {
        return margin > 0 && exact().valuation(radius()).equals(sum());
    }

    Block columns() {
        return Exact.block(ring(), basis).columnRange(0, given);
    }

    private ResidueRing ring() {
        return input.ring(12);
    }

    Frame frame() {
        return Frame.of(input, columns(), units, 2).orElseThrow();
    }

    MatrixCircle circle() {
        return new MatrixCircle(frame(), Exact.block(ring(), new BigInteger[][] {{centre}}), radius(), scale, b);
    }
}
