package org.padiclinalg.radix;

import static org.padiclinalg.dgemm.Engine.ROUNDER;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel of {@link PanelProduct}: one digit of four rows by two vectors of entries. Digit d of a product is the sum of
 * the products of digit d - i on the left with digit i on the right, so in the order of the panels it is a plain dgemm.
 */
final class VectorTile {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int WIDTH = 2 * LANES;
    private static final int ROWS = PanelProduct.ROWS;

    private VectorTile() {}

    /** Returns the columns of a tile. */
    static int width() {
        return WIDTH;
    }

    /** Adds the product of two panels of equal depth to four runs, and carries. It needs room for the carries of a tile. */
    static void add(Strip target, Panel left, Panel right, Digits digits, double[] carries) {
        Arrays.fill(carries, 0, ROWS * WIDTH, 0);
        int count = digits.count();
        int depth = left.depth;
        for (int d = left.low + right.low; d < count; d++) {
            int from = Math.max(right.low, d + 1 - left.high);
            int to = Math.min(right.high, d + 1 - left.low);
            int x = (count - 1 - d + from) * depth * ROWS;
            addDigit(target, d, left.data, x, right.data, from * depth * WIDTH, (to - from) * depth, digits, carries);
        }
    }

    // Nothing is factored out, since a vector that crosses a call is boxed. VectorKernel says why the floor is exact.
    private static void addDigit(
            Strip target, int d, double[] a, int x, double[] b, int at, int steps, Digits digits, double[] carries) {
        DoubleVector s0 = DoubleVector.zero(SPECIES);
        DoubleVector t0 = s0;
        DoubleVector s1 = s0;
        DoubleVector t1 = s0;
        DoubleVector s2 = s0;
        DoubleVector t2 = s0;
        DoubleVector s3 = s0;
        DoubleVector t3 = s0;
        // With one index for both panels, C2 keeps the loop short.
        int shift = at - x * (WIDTH / ROWS);
        for (int k = x; k < x + steps * ROWS; k += ROWS) {
            DoubleVector u = DoubleVector.fromArray(SPECIES, b, shift + k * (WIDTH / ROWS));
            DoubleVector v = DoubleVector.fromArray(SPECIES, b, shift + k * (WIDTH / ROWS) + LANES);
            DoubleVector factor = DoubleVector.broadcast(SPECIES, a[k]);
            s0 = factor.fma(u, s0);
            t0 = factor.fma(v, t0);
            factor = DoubleVector.broadcast(SPECIES, a[k + 1]);
            s1 = factor.fma(u, s1);
            t1 = factor.fma(v, t1);
            factor = DoubleVector.broadcast(SPECIES, a[k + 2]);
            s2 = factor.fma(u, s2);
            t2 = factor.fma(v, t2);
            factor = DoubleVector.broadcast(SPECIES, a[k + 3]);
            s3 = factor.fma(u, s3);
            t3 = factor.fma(v, t3);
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
        y += target.step;
        total = s1.add(DoubleVector.fromArray(SPECIES, c, y)).add(DoubleVector.fromArray(SPECIES, carries, 2 * LANES));
        carry = total.add(offset).fma(inverse, rounder).sub(rounder);
        carry.intoArray(carries, 2 * LANES);
        carry.fma(opposite, total).intoArray(c, y);
        total = t1.add(DoubleVector.fromArray(SPECIES, c, y + LANES))
                .add(DoubleVector.fromArray(SPECIES, carries, 3 * LANES));
        carry = total.add(offset).fma(inverse, rounder).sub(rounder);
        carry.intoArray(carries, 3 * LANES);
        carry.fma(opposite, total).intoArray(c, y + LANES);
        y += target.step;
        total = s2.add(DoubleVector.fromArray(SPECIES, c, y)).add(DoubleVector.fromArray(SPECIES, carries, 4 * LANES));
        carry = total.add(offset).fma(inverse, rounder).sub(rounder);
        carry.intoArray(carries, 4 * LANES);
        carry.fma(opposite, total).intoArray(c, y);
        total = t2.add(DoubleVector.fromArray(SPECIES, c, y + LANES))
                .add(DoubleVector.fromArray(SPECIES, carries, 5 * LANES));
        carry = total.add(offset).fma(inverse, rounder).sub(rounder);
        carry.intoArray(carries, 5 * LANES);
        carry.fma(opposite, total).intoArray(c, y + LANES);
        y += target.step;
        total = s3.add(DoubleVector.fromArray(SPECIES, c, y)).add(DoubleVector.fromArray(SPECIES, carries, 6 * LANES));
        carry = total.add(offset).fma(inverse, rounder).sub(rounder);
        carry.intoArray(carries, 6 * LANES);
        carry.fma(opposite, total).intoArray(c, y);
        total = t3.add(DoubleVector.fromArray(SPECIES, c, y + LANES))
                .add(DoubleVector.fromArray(SPECIES, carries, 7 * LANES));
        carry = total.add(offset).fma(inverse, rounder).sub(rounder);
        carry.intoArray(carries, 7 * LANES);
        carry.fma(opposite, total).intoArray(c, y + LANES);
    }
}
