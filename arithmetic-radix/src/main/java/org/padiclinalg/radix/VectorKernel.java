package org.padiclinalg.radix;

import static org.padiclinalg.dgemm.Engine.ROUNDER;

import java.util.Arrays;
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

    @Override
    public int lanes() {
        return 2 * LANES;
    }

    @Override
    public void add(
            Strip target, int length, Multipliers factors, int first, Strip source, int run, int depth, Digits digits) {
        double[] sums = factors.sums;
        int count = digits.count();
        int low = count;
        int high = 0;
        for (int k = first; k < first + depth; k++) {
            low = Math.min(low, factors.low[k]);
            high = Math.max(high, factors.high[k]);
        }
        if (2 * depth > count + 2) {
            alongTerms(count, low, high, factors, first, source, run, depth);
        } else {
            for (int k = 0; k < depth; k++) {
                alongDigits(count, factors, first + k, source, run + k);
            }
        }
        // The carry out of the top digit is dropped, which is the reduction modulo p^N.
        carry(target, length, sums, low, digits);
    }

    /** Adds one product. The tiles end at the top digit, so that the one that is cut short is the cheapest. */
    private static void alongDigits(int count, Multipliers factors, int k, Strip source, int run) {
        int low = factors.low[k];
        int high = factors.high[k];
        int x = k * factors.stride + Multipliers.TILE;
        int y = source.at + run * source.step;
        for (int d = count - Multipliers.TILE; d + Multipliers.TILE > low; d -= Multipliers.TILE) {
            int from = Math.max(0, d + 1 - high);
            int steps = d + Multipliers.TILE - low - from;
            slidingTile(
                    factors.sums,
                    d,
                    factors.digits,
                    x + d - from,
                    source.data,
                    y + from * source.plane,
                    source.plane,
                    steps);
        }
    }

    /** Adds many products of few digits, with the loop over the products innermost since it is the longer. */
    private static void alongTerms(
            int count, int low, int high, Multipliers factors, int first, Strip source, int run, int depth) {
        int x = first * factors.stride + Multipliers.TILE;
        int y = source.at + run * source.step;
        for (int d = count - Multipliers.TILE; d + Multipliers.TILE > low; d -= Multipliers.TILE) {
            for (int i = Math.max(0, d + 1 - high); i < d + Multipliers.TILE - low; i++) {
                tile(
                        factors.sums,
                        d,
                        factors.digits,
                        x + d - i,
                        factors.stride,
                        source.data,
                        y + i * source.plane,
                        source.step,
                        depth);
            }
        }
    }

    // One loop, with the sums in locals: Java 17 boxes a vector that lives across two loops, or across a call.
    private static void tile(
            double[] sums, int d, double[] a, int x, int xStep, double[] b, int y, int yStep, int steps) {
        int at = (d + Multipliers.TILE) * 2 * LANES;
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

    /** A {@link #tile} that walks down one factor. With that step a constant, C2 checks its range once and not in the loop. */
    private static void slidingTile(double[] sums, int d, double[] a, int x, double[] b, int y, int yStep, int steps) {
        int at = (d + Multipliers.TILE) * 2 * LANES;
        DoubleVector s0 = DoubleVector.fromArray(SPECIES, sums, at);
        DoubleVector t0 = DoubleVector.fromArray(SPECIES, sums, at + LANES);
        DoubleVector s1 = DoubleVector.fromArray(SPECIES, sums, at + 2 * LANES);
        DoubleVector t1 = DoubleVector.fromArray(SPECIES, sums, at + 3 * LANES);
        DoubleVector s2 = DoubleVector.fromArray(SPECIES, sums, at + 4 * LANES);
        DoubleVector t2 = DoubleVector.fromArray(SPECIES, sums, at + 5 * LANES);
        DoubleVector s3 = DoubleVector.fromArray(SPECIES, sums, at + 6 * LANES);
        DoubleVector t3 = DoubleVector.fromArray(SPECIES, sums, at + 7 * LANES);
        for (int i = x, j = y; i > x - steps; i--, j += yStep) {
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
     * Moves the sums into the digits, from the lowest up. For an integer x below 2^52, (x + 1/2) / B - 1/2 is at least 1/2B
     * from the middle between two integers, and rounding 1/B moves it by less, so one fused product rounds it to floor(x / B).
     */
    private static void carry(Strip target, int length, double[] sums, int from, Digits digits) {
        double[] c = target.data;
        int plane = target.plane;
        int count = digits.count();
        double[] radices = digits.radices();
        DoubleVector keepFirst = DoubleVector.fromArray(SPECIES, KEEP, 2 * LANES - length);
        DoubleVector keepSecond = DoubleVector.fromArray(SPECIES, KEEP, 3 * LANES - length);
        DoubleVector rounder = DoubleVector.broadcast(SPECIES, ROUNDER);
        DoubleVector first = DoubleVector.zero(SPECIES);
        DoubleVector second = first;
        for (int d = from, y = target.at + from * plane; d < count; d++, y += plane) {
            DoubleVector opposite = DoubleVector.broadcast(SPECIES, radices[3 * d]);
            DoubleVector inverse = DoubleVector.broadcast(SPECIES, radices[3 * d + 1]);
            DoubleVector offset = DoubleVector.broadcast(SPECIES, radices[3 * d + 2]);
            int x = (d + Multipliers.TILE) * 2 * LANES;
            DoubleVector u =
                    DoubleVector.fromArray(SPECIES, sums, x).fma(keepFirst, DoubleVector.fromArray(SPECIES, c, y));
            DoubleVector v = DoubleVector.fromArray(SPECIES, sums, x + LANES)
                    .fma(keepSecond, DoubleVector.fromArray(SPECIES, c, y + LANES));
            DoubleVector nextFirst =
                    u.add(offset).add(first).fma(inverse, rounder).sub(rounder);
            DoubleVector nextSecond =
                    v.add(offset).add(second).fma(inverse, rounder).sub(rounder);
            nextFirst.fma(opposite, u.add(first)).intoArray(c, y);
            nextSecond.fma(opposite, v.add(second)).intoArray(c, y + LANES);
            first = nextFirst;
            second = nextSecond;
        }
        Arrays.fill(sums, (from + Multipliers.TILE) * 2 * LANES, (count + Multipliers.TILE) * 2 * LANES, 0);
    }
}
