package org.padiclinalg.radix;

import static org.padiclinalg.dgemm.Engine.ROUNDER;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Two adjacent {@link VectorTile}s at once, which shares what starting a digit costs. Its sixteen sums need 32 registers. */
final class VectorDoubleTile {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int WIDTH = 2 * LANES;
    private static final int ROWS = PanelProduct.ROWS;

    private VectorDoubleTile() {}

    /** Only AVX-512 has both the registers and vectors this wide. */
    static boolean suitsHardware() {
        return LANES >= 8;
    }

    /** Does what {@link VectorTile#add} does, for two panels on the right. It needs room for the carries of two tiles. */
    static void add(Strip target, Panel left, Panel first, Panel second, Digits digits, double[] carries) {
        Arrays.fill(carries, 0, 2 * ROWS * WIDTH, 0);
        int count = digits.count();
        int depth = left.depth;
        int low = Math.min(first.low, second.low);
        int high = Math.max(first.high, second.high);
        for (int d = left.low + low; d < count; d++) {
            int from = Math.max(low, d + 1 - left.high);
            int steps = (Math.min(high, d + 1 - left.low) - from) * depth;
            int x = (count - 1 - d + from) * depth * ROWS;
            addDigit(target, d, left.data, x, first.data, second.data, from * depth * WIDTH, steps, digits, carries);
        }
    }

    // It cannot be split, since a vector that crosses a call is boxed.
    @SuppressWarnings("checkstyle:MethodLength")
    private static void addDigit(
            Strip target,
            int d,
            double[] a,
            int x,
            double[] first,
            double[] second,
            int at,
            int steps,
            Digits digits,
            double[] carries) {
        DoubleVector s0 = DoubleVector.zero(SPECIES);
        DoubleVector t0 = s0;
        DoubleVector u0 = s0;
        DoubleVector v0 = s0;
        DoubleVector s1 = s0;
        DoubleVector t1 = s0;
        DoubleVector u1 = s0;
        DoubleVector v1 = s0;
        DoubleVector s2 = s0;
        DoubleVector t2 = s0;
        DoubleVector u2 = s0;
        DoubleVector v2 = s0;
        DoubleVector s3 = s0;
        DoubleVector t3 = s0;
        DoubleVector u3 = s0;
        DoubleVector v3 = s0;
        int shift = at - x * (WIDTH / ROWS);
        for (int k = x; k < x + steps * ROWS; k += ROWS) {
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, first, shift + k * (WIDTH / ROWS));
            DoubleVector b1 = DoubleVector.fromArray(SPECIES, first, shift + k * (WIDTH / ROWS) + LANES);
            DoubleVector b2 = DoubleVector.fromArray(SPECIES, second, shift + k * (WIDTH / ROWS));
            DoubleVector b3 = DoubleVector.fromArray(SPECIES, second, shift + k * (WIDTH / ROWS) + LANES);
            DoubleVector factor = DoubleVector.broadcast(SPECIES, a[k]);
            s0 = factor.fma(b0, s0);
            t0 = factor.fma(b1, t0);
            u0 = factor.fma(b2, u0);
            v0 = factor.fma(b3, v0);
            factor = DoubleVector.broadcast(SPECIES, a[k + 1]);
            s1 = factor.fma(b0, s1);
            t1 = factor.fma(b1, t1);
            u1 = factor.fma(b2, u1);
            v1 = factor.fma(b3, v1);
            factor = DoubleVector.broadcast(SPECIES, a[k + 2]);
            s2 = factor.fma(b0, s2);
            t2 = factor.fma(b1, t2);
            u2 = factor.fma(b2, u2);
            v2 = factor.fma(b3, v2);
            factor = DoubleVector.broadcast(SPECIES, a[k + 3]);
            s3 = factor.fma(b0, s3);
            t3 = factor.fma(b1, t3);
            u3 = factor.fma(b2, u3);
            v3 = factor.fma(b3, v3);
        }
        double[] radices = digits.radices();
        DoubleVector opposite = DoubleVector.broadcast(SPECIES, radices[3 * d]);
        DoubleVector inverse = DoubleVector.broadcast(SPECIES, radices[3 * d + 1]);
        DoubleVector offset = DoubleVector.broadcast(SPECIES, radices[3 * d + 2]);
        DoubleVector rounder = DoubleVector.broadcast(SPECIES, ROUNDER);
        double[] c = target.data;
        int y = target.at + d * target.plane;
        DoubleVector total =
                s0.add(DoubleVector.fromArray(SPECIES, c, y)).add(DoubleVector.fromArray(SPECIES, carries, 0));
        DoubleVector carry = total.add(offset).fma(inverse, rounder).sub(rounder);
        carry.intoArray(carries, 0);
        carry.fma(opposite, total).intoArray(c, y);
        total = t0.add(DoubleVector.fromArray(SPECIES, c, y + LANES))
                .add(DoubleVector.fromArray(SPECIES, carries, LANES));
        carry = total.add(offset).fma(inverse, rounder).sub(rounder);
        carry.intoArray(carries, LANES);
        carry.fma(opposite, total).intoArray(c, y + LANES);
        total = u0.add(DoubleVector.fromArray(SPECIES, c, y + 2 * LANES))
                .add(DoubleVector.fromArray(SPECIES, carries, 2 * LANES));
        carry = total.add(offset).fma(inverse, rounder).sub(rounder);
        carry.intoArray(carries, 2 * LANES);
        carry.fma(opposite, total).intoArray(c, y + 2 * LANES);
        total = v0.add(DoubleVector.fromArray(SPECIES, c, y + 3 * LANES))
                .add(DoubleVector.fromArray(SPECIES, carries, 3 * LANES));
        carry = total.add(offset).fma(inverse, rounder).sub(rounder);
        carry.intoArray(carries, 3 * LANES);
        carry.fma(opposite, total).intoArray(c, y + 3 * LANES);
        y += target.step;
        total = s1.add(DoubleVector.fromArray(SPECIES, c, y)).add(DoubleVector.fromArray(SPECIES, carries, 4 * LANES));
        carry = total.add(offset).fma(inverse, rounder).sub(rounder);
        carry.intoArray(carries, 4 * LANES);
        carry.fma(opposite, total).intoArray(c, y);
        total = t1.add(DoubleVector.fromArray(SPECIES, c, y + LANES))
                .add(DoubleVector.fromArray(SPECIES, carries, 5 * LANES));
        carry = total.add(offset).fma(inverse, rounder).sub(rounder);
        carry.intoArray(carries, 5 * LANES);
        carry.fma(opposite, total).intoArray(c, y + LANES);
        total = u1.add(DoubleVector.fromArray(SPECIES, c, y + 2 * LANES))
                .add(DoubleVector.fromArray(SPECIES, carries, 6 * LANES));
        carry = total.add(offset).fma(inverse, rounder).sub(rounder);
        carry.intoArray(carries, 6 * LANES);
        carry.fma(opposite, total).intoArray(c, y + 2 * LANES);
        total = v1.add(DoubleVector.fromArray(SPECIES, c, y + 3 * LANES))
                .add(DoubleVector.fromArray(SPECIES, carries, 7 * LANES));
        carry = total.add(offset).fma(inverse, rounder).sub(rounder);
        carry.intoArray(carries, 7 * LANES);
        carry.fma(opposite, total).intoArray(c, y + 3 * LANES);
        y += target.step;
        total = s2.add(DoubleVector.fromArray(SPECIES, c, y)).add(DoubleVector.fromArray(SPECIES, carries, 8 * LANES));
        carry = total.add(offset).fma(inverse, rounder).sub(rounder);
        carry.intoArray(carries, 8 * LANES);
        carry.fma(opposite, total).intoArray(c, y);
        total = t2.add(DoubleVector.fromArray(SPECIES, c, y + LANES))
                .add(DoubleVector.fromArray(SPECIES, carries, 9 * LANES));
        carry = total.add(offset).fma(inverse, rounder).sub(rounder);
        carry.intoArray(carries, 9 * LANES);
        carry.fma(opposite, total).intoArray(c, y + LANES);
        total = u2.add(DoubleVector.fromArray(SPECIES, c, y + 2 * LANES))
                .add(DoubleVector.fromArray(SPECIES, carries, 10 * LANES));
        carry = total.add(offset).fma(inverse, rounder).sub(rounder);
        carry.intoArray(carries, 10 * LANES);
        carry.fma(opposite, total).intoArray(c, y + 2 * LANES);
        total = v2.add(DoubleVector.fromArray(SPECIES, c, y + 3 * LANES))
                .add(DoubleVector.fromArray(SPECIES, carries, 11 * LANES));
        carry = total.add(offset).fma(inverse, rounder).sub(rounder);
        carry.intoArray(carries, 11 * LANES);
        carry.fma(opposite, total).intoArray(c, y + 3 * LANES);
        y += target.step;
        total = s3.add(DoubleVector.fromArray(SPECIES, c, y)).add(DoubleVector.fromArray(SPECIES, carries, 12 * LANES));
        carry = total.add(offset).fma(inverse, rounder).sub(rounder);
        carry.intoArray(carries, 12 * LANES);
        carry.fma(opposite, total).intoArray(c, y);
        total = t3.add(DoubleVector.fromArray(SPECIES, c, y + LANES))
                .add(DoubleVector.fromArray(SPECIES, carries, 13 * LANES));
        carry = total.add(offset).fma(inverse, rounder).sub(rounder);
        carry.intoArray(carries, 13 * LANES);
        carry.fma(opposite, total).intoArray(c, y + LANES);
        total = u3.add(DoubleVector.fromArray(SPECIES, c, y + 2 * LANES))
                .add(DoubleVector.fromArray(SPECIES, carries, 14 * LANES));
        carry = total.add(offset).fma(inverse, rounder).sub(rounder);
        carry.intoArray(carries, 14 * LANES);
        carry.fma(opposite, total).intoArray(c, y + 2 * LANES);
        total = v3.add(DoubleVector.fromArray(SPECIES, c, y + 3 * LANES))
                .add(DoubleVector.fromArray(SPECIES, carries, 15 * LANES));
        carry = total.add(offset).fma(inverse, rounder).sub(rounder);
        carry.intoArray(carries, 15 * LANES);
        carry.fma(opposite, total).intoArray(c, y + 3 * LANES);
    }
}
