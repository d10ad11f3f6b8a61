package org.padiclinalg.radix;

/** One entry at a time, with four digits of it in registers. It is for runs that are too short for a loop along them. */
final class ScalarKernel implements DigitKernel {
    static final ScalarKernel INSTANCE = new ScalarKernel();

    private ScalarKernel() {}

    @Override
    public int lanes() {
        return 8;
    }

    @Override
    public void add(
            Strip target, int length, Multipliers factors, int first, Strip source, int run, int depth, Digits digits) {
        for (int j = 0; j < length; j++) {
            addEntry(target, j, factors, first, source, run, depth, digits);
        }
    }

    private static void addEntry(
            Strip target, int j, Multipliers factors, int first, Strip source, int run, int depth, Digits digits) {
        double[] a = factors.digits;
        double[] b = source.data;
        int plane = source.plane;
        int count = digits.count();
        double carry = 0;
        // The tiles end at the top digit, so that the one that is cut short is the cheapest.
        for (int d = (count - 1) % Multipliers.TILE - 3; d < count; d += Multipliers.TILE) {
            double s0 = 0;
            double s1 = 0;
            double s2 = 0;
            double s3 = 0;
            for (int k = 0; k < depth; k++) {
                int from = Math.max(0, d + 1 - factors.high[first + k]);
                int to = d + Multipliers.TILE - factors.low[first + k];
                if (from < to) {
                    int x = (first + k) * factors.stride + Multipliers.TILE + d - from;
                    int y = source.at + (run + k) * source.step + from * plane + j;
                    double a1 = a[x + 1];
                    double a2 = a[x + 2];
                    double a3 = a[x + 3];
                    for (int i = from; i < to; i++, x--, y += plane) {
                        double a0 = a[x];
                        double digit = b[y];
                        s0 += a0 * digit;
                        s1 += a1 * digit;
                        s2 += a2 * digit;
                        s3 += a3 * digit;
                        a3 = a2;
                        a2 = a1;
                        a1 = a0;
                    }
                }
            }
            carry = settle(target, j, d, s0 + carry, digits);
            carry = settle(target, j, d + 1, s1 + carry, digits);
            carry = settle(target, j, d + 2, s2 + carry, digits);
            carry = settle(target, j, d + 3, s3 + carry, digits);
        }
    }

    /** Adds a sum to one digit, and returns the carry. */
    private static double settle(Strip target, int j, int d, double sum, Digits digits) {
        if (d < 0) {
            return 0;
        }
        int at = target.at + d * target.plane + j;
        double total = target.data[at] + sum;
        double radix = -digits.radices()[3 * d];
        double carry = Digits.quotient(total, radix, digits.radices()[3 * d + 1]);
        target.data[at] = total - carry * radix;
        return carry;
    }
}
