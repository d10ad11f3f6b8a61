package org.padiclinalg.radix;

import java.util.Arrays;

/**
 * Loops along a run that HotSpot vectorises by itself, and compiles in a few milliseconds. C2 does that only if all the
 * arrays of a loop have one index, so each digit of each run is copied to an array of its own. Every thread has its own.
 */
final class PlainKernel implements DigitKernel {
    /** From this many entries on, these loops beat the {@link ScalarKernel}. */
    static final int MIN_LENGTH = 6;

    private static final int LANES = 128;

    /** The products that one pass adds. */
    private static final int PASS = 4;

    private final double[] sums = new double[LANES];
    private final double[] digit = new double[LANES];

    /** The products that wait for a pass. */
    private final double[] weights = new double[PASS];

    private final double[][] waiting = new double[PASS][LANES];

    /** Entry k * count + i is digit i of run k. */
    private double[][] runs = new double[0][];

    @Override
    public int lanes() {
        return LANES;
    }

    @Override
    public void add(
            Strip target, int length, Multipliers factors, int first, Strip source, int run, int depth, Digits digits) {
        int count = digits.count();
        int low = copy(source, run, length, factors, first, depth, count);
        Arrays.fill(sums, 0, length, 0);
        double[] radices = digits.radices();
        for (int d = low; d < count; d++) {
            addProducts(d, length, factors, first, depth, count);
            System.arraycopy(target.data, target.at + d * target.plane, digit, 0, length);
            carry(sums, digit, length, -radices[3 * d], radices[3 * d + 1]);
            System.arraycopy(digit, 0, target.data, target.at + d * target.plane, length);
        }
    }

    /** Copies the digits of the source that count, and returns the lowest digit of any factor. */
    private int copy(Strip source, int run, int length, Multipliers factors, int first, int depth, int count) {
        if (runs.length < depth * count) {
            runs = new double[depth * count][LANES];
        }
        int low = count;
        for (int k = 0; k < depth; k++) {
            low = Math.min(low, factors.low[first + k]);
            int from = source.at + (run + k) * source.step;
            for (int i = 0; i < count - factors.low[first + k]; i++) {
                System.arraycopy(source.data, from + i * source.plane, runs[k * count + i], 0, length);
            }
        }
        return low;
    }

    private void addProducts(int d, int length, Multipliers factors, int first, int depth, int count) {
        int filled = 0;
        for (int k = 0; k < depth; k++) {
            int x = (first + k) * factors.stride + Multipliers.TILE;
            int end = Math.min(d + 1, factors.high[first + k]);
            for (int e = factors.low[first + k]; e < end; e++) {
                weights[filled] = factors.digits[x + e];
                waiting[filled] = runs[k * count + d - e];
                if (++filled == PASS) {
                    addFour(sums, length, weights, waiting[0], waiting[1], waiting[2], waiting[3]);
                    filled = 0;
                }
            }
        }
        if (filled > 0) {
            Arrays.fill(weights, filled, PASS, 0);
            addFour(sums, length, weights, waiting[0], waiting[1], waiting[2], waiting[3]);
        }
    }

    private static void addFour(
            double[] sums, int length, double[] x, double[] b0, double[] b1, double[] b2, double[] b3) {
        double x0 = x[0];
        double x1 = x[1];
        double x2 = x[2];
        double x3 = x[3];
        for (int j = 0; j < length; j++) {
            sums[j] += (x0 * b0[j] + x1 * b1[j]) + (x2 * b2[j] + x3 * b3[j]);
        }
    }

    /** Adds the sums to a digit, and replaces them by the carries. C2 vectorises neither a branch nor one long loop. */
    private static void carry(double[] sums, double[] digit, int length, double radix, double inverse) {
        for (int j = 0; j < length; j++) {
            double total = sums[j] + digit[j];
            double carry = Digits.estimate(total, radix, inverse);
            digit[j] = total - carry * radix;
            sums[j] = carry;
        }
        for (int j = 0; j < length; j++) {
            double excess = Digits.estimate(digit[j], radix, inverse);
            digit[j] -= excess * radix;
            sums[j] += excess;
        }
    }
}
