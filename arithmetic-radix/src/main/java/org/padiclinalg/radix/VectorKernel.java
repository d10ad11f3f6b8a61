package org.padiclinalg.radix;

import java.util.Arrays;
import static org.padiclinalg.dgemm.Engine.ROUNDER;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Two vectors of entries at a time, with four digits of them in registers. */
final class VectorKernel implements DigitKernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    /** Ones and then zeros: a window on it keeps the first lanes. */
    private static final double[] KEEP = new double[4 * LANES];

    static {
        Arrays.fill(KEEP, 0, 2 * LANES, 1);
    }

    private static final ThreadLocal<double[]> SUMS =
            ThreadLocal.withInitial(() -> new double[(Digits.MAX_COUNT + Factors.TILE) * 2 * LANES]);

    @Override
    public int lanes() {
        return 2 * LANES;
    }

    @Override
    public void add(Strip target, int length, Factors factors, int first, Strip source, int run, int depth, Digits digits) {
        double[] sums = SUMS.get();
        int count = digits.count();
        Arrays.fill(sums, 0, (count + Factors.TILE) * 2 * LANES, 0);
        if (2 * depth > count + 2) {
            alongTerms(sums, count, factors, first, source, run, depth);
        } else {
            for (int k = 0; k < depth; k++) {
                alongDigits(sums, count, factors, first + k, source, run + k);
            }
        }
        carry(target.data, target.at, target.plane, sums, length, count, digits.base(), digits.top());
    }

    /** Adds one product. The tiles end at the top digit, so that the one that is cut short is the cheapest. */
    private static void alongDigits(double[] sums, int count, Factors factors, int k, Strip source, int run) {
        int low = factors.low[k];
        int high = factors.high[k];
        int x = k * factors.stride + Factors.TILE;
        int y = source.at + run * source.step;
        for (int d = count - Factors.TILE; d + Factors.TILE > low; d -= Factors.TILE) {
            int from = Math.max(0, d + 1 - high);
            int steps = d + Factors.TILE - low - from;
            tile(sums, d, factors.digits, x + d - from, -1, source.data, y + from * source.plane, source.plane, steps);
        }
    }

    /** Adds many products of few digits, with the loop over the products innermost since it is the longer. */
    private static void alongTerms(double[] sums, int count, Factors factors, int first, Strip source, int run, int depth) {
        int low = count;
        int high = 0;
        for (int k = first; k < first + depth; k++) {
            low = Math.min(low, factors.low[k]);
            high = Math.max(high, factors.high[k]);
        }
        int x = first * factors.stride + Factors.TILE;
        int y = source.at + run * source.step;
        for (int d = count - Factors.TILE; d + Factors.TILE > low; d -= Factors.TILE) {
            for (int i = Math.max(0, d + 1 - high); i < d + Factors.TILE - low; i++) {
                tile(sums, d, factors.digits, x + d - i, factors.stride, source.data, y + i * source.plane, source.step, depth);
            }
        }
    }

    // One loop, with the sums in locals: Java 17 boxes a vector that lives across two loops, or across a call.
    private static void tile(double[] sums, int d, double[] a, int x, int xStep, double[] b, int y, int yStep, int steps) {
        int at = (d + Factors.TILE) * 2 * LANES;
        DoubleVector s0 = DoubleVector.fromArray(SPECIES, sums, at);
        DoubleVector t0 = DoubleVector.fromArray(SPECIES, sums, at + LANES);
        DoubleVector s1 = DoubleVector.fromArray(SPECIES, sums, at + 2 * LANES);
        DoubleVector t1 = DoubleVector.fromArray(SPECIES, sums, at + 3 * LANES);
        DoubleVector s2 = DoubleVector.fromArray(SPECIES, sums, at + 4 * LANES);
        DoubleVector t2 = DoubleVector.fromArray(SPECIES, sums, at + 5 * LANES);
        DoubleVector s3 = DoubleVector.fromArray(SPECIES, sums, at + 6 * LANES);
        DoubleVector t3 = DoubleVector.fromArray(SPECIES, sums, at + 7 * LANES);
        for (int step = 0, i = x, j = y; step < steps; step++, i += xStep, j += yStep) {
            DoubleVector u = DoubleVector.fromArray(SPECIES, b, j);
            DoubleVector v = DoubleVector.fromArray(SPECIES, b, j + LANES);
            DoubleVector factor = DoubleVector.broadcast(SPECIES, a[i]);
            s0 = factor.fma(u, s0);
            t0 = factor.fma(v, t0);
            factor = DoubleVector.broadcast(SPECIES, a[i + 1]);
            s1 = factor.fma(u, s1);
            t1 = factor.fma(v, t1);
            factor = DoubleVector.broadcast(SPECIES, a[i + 2]);
            s2 = factor.fma(u, s2);
            t2 = factor.fma(v, t2);
            factor = DoubleVector.broadcast(SPECIES, a[i + 3]);
            s3 = factor.fma(u, s3);
            t3 = factor.fma(v, t3);
        }
        s0.intoArray(sums, at);
        t0.intoArray(sums, at + LANES);
        s1.intoArray(sums, at + 2 * LANES);
        t1.intoArray(sums, at + 3 * LANES);
        s2.intoArray(sums, at + 4 * LANES);
        t2.intoArray(sums, at + 5 * LANES);
        s3.intoArray(sums, at + 6 * LANES);
        t3.intoArray(sums, at + 7 * LANES);
    }

    /**
     * Adds the sums to the digits, from the lowest up. For an integer x below 2^52, (x + 1/2) / B - 1/2 is at least 1/2B
     * from the middle between two integers, and rounding 1/B moves it by less, so one fused product rounds it to floor(x / B).
     */
    private static void carry(double[] c, int at, int plane, double[] sums, int length, int count, double base, double top) {
        DoubleVector keepFirst = DoubleVector.fromArray(SPECIES, KEEP, 2 * LANES - length);
        DoubleVector keepSecond = DoubleVector.fromArray(SPECIES, KEEP, 3 * LANES - length);
        DoubleVector rounder = DoubleVector.broadcast(SPECIES, ROUNDER);
        DoubleVector first = DoubleVector.zero(SPECIES);
        DoubleVector second = first;
        double inverseBase = 1 / base;
        double inverseTop = 1 / top;
        for (int d = 0, y = at; d < count; d++, y += plane) {
            double radix = d == count - 1 ? top : base;
            DoubleVector inverse = DoubleVector.broadcast(SPECIES, d == count - 1 ? inverseTop : inverseBase);
            DoubleVector offset = DoubleVector.broadcast(SPECIES, (1 - radix) / 2);
            DoubleVector opposite = DoubleVector.broadcast(SPECIES, -radix);
            int x = (d + Factors.TILE) * 2 * LANES;
            DoubleVector u = DoubleVector.fromArray(SPECIES, sums, x).fma(keepFirst, DoubleVector.fromArray(SPECIES, c, y));
            DoubleVector v = DoubleVector.fromArray(SPECIES, sums, x + LANES).fma(keepSecond, DoubleVector.fromArray(SPECIES, c, y + LANES));
            DoubleVector nextFirst = u.add(offset).add(first).fma(inverse, rounder).sub(rounder);
            DoubleVector nextSecond = v.add(offset).add(second).fma(inverse, rounder).sub(rounder);
            nextFirst.fma(opposite, u.add(first)).intoArray(c, y);
            nextSecond.fma(opposite, v.add(second)).intoArray(c, y + LANES);
            first = nextFirst;
            second = nextSecond;
        }
    }
}
