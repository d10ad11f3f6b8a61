package org.padiclinalg.bigint;

import java.math.BigInteger;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.dgemm.Engine;
import org.padiclinalg.dgemm.Engines;

/** Large products: one dgemm modulo each prime of a {@link ResidueBasis}. */
final class MultimodularProduct {
    private static final int MIN_SIDE = 12;
    private static final int MIN_WORK = 1 << 15;
    /** The tables of a basis grow with the square of this. */
    private static final int MAX_BITS = 1 << 15;
    /** A product whose residues would take more doubles than this is cut in two. */
    private static final long MAX_DOUBLES = 1 << 24;
    /** Deeper products are cut as well, so that the primes stay above 2^19 and never run out. */
    private static final int MAX_DEPTH = 1 << 12;
    /** The entries that are converted together, within the cache. */
    private static final int BATCH = 384;

    private final ResidueBasis basis;
    private final Engine engine;
    private final Arithmetic arithmetic;

    private MultimodularProduct(BigRing ring, int depth, long entries) {
        basis = ring.basis(depth);
        arithmetic = ring.arithmetic();
        engine = Engines.forWork(arithmetic, entries * basis.size * (depth + 3L * basis.limbs));
    }

    /** Tells whether this beats dot products, by measured cutoffs. */
    static boolean pays(BigRing ring, int rows, int depth, int columns) {
        return Math.min(depth, Math.min(rows, columns)) >= MIN_SIDE
                && (long) rows * depth * columns >= MIN_WORK
                && ring.bits <= MAX_BITS;
    }

    static void accumulate(BigBlock c, BigBlock a, BigBlock b, boolean subtract) {
        int rows = c.rows();
        int depth = a.columns();
        int columns = c.columns();
        long doubles = ((long) rows * depth + (long) depth * columns + (long) rows * columns) * (c.big.bits / 10 + 1);
        if (doubles <= MAX_DOUBLES && depth <= MAX_DEPTH) {
            new MultimodularProduct(c.big, depth, (long) rows * columns).run(c, a, b, subtract);
        } else if (depth > MAX_DEPTH || depth > Math.max(rows, columns)) {
            part(c, a.columnRange(0, depth / 2), b.rowRange(0, depth / 2), subtract);
            part(c, a.columnRange(depth / 2, depth), b.rowRange(depth / 2, depth), subtract);
        } else if (rows >= columns) {
            part(c.rowRange(0, rows / 2), a.rowRange(0, rows / 2), b, subtract);
            part(c.rowRange(rows / 2, rows), a.rowRange(rows / 2, rows), b, subtract);
        } else {
            part(c.transposed(), b.transposed(), a.transposed(), subtract);
        }
    }

    private static void part(Block c, Block a, Block b, boolean subtract) {
        accumulate((BigBlock) c, (BigBlock) a, (BigBlock) b, subtract);
    }

    private void run(BigBlock c, BigBlock a, BigBlock b, boolean subtract) {
        double[][] left = residues(a);
        double[][] right = residues(b);
        int entries = c.rows() * c.columns();
        double[][] product = new double[basis.size][];
        arithmetic.forEach(basis.size, i -> {
            double[] y = new double[entries];
            engine.prepare(right[i], 0, b.rows(), b.columns()).multiply(left[i], 0, a.rows(), y, 0);
            reduce(y, 1, basis.primes[i]);
            reduce(y, basis.inverses[i], basis.primes[i]);
            product[i] = y;
        });
        arithmetic.forEach(Limbs.count(entries, BATCH), batch -> {
            int from = batch * BATCH;
            recombine(c, product, from, Math.min(BATCH, entries - from), subtract);
        });
    }

    /** Returns the block modulo each prime. */
    private double[][] residues(BigBlock block) {
        int columns = block.columns();
        int entries = block.rows() * columns;
        double[][] residues = new double[basis.size][entries];
        arithmetic.forEach(Limbs.count(entries, BATCH), batch -> {
            int from = batch * BATCH;
            int count = Math.min(BATCH, entries - from);
            double[] limbs = new double[basis.limbs * count];
            for (int e = 0; e < count; e++) {
                BigInteger entry = block.at((from + e) / columns, (from + e) % columns);
                Limbs.split(entry, basis.width, basis.limbs, limbs, e, count);
            }
            double[] sums = new double[basis.size * count];
            engine.prepare(limbs, 0, basis.limbs, count).multiply(basis.powers, 0, basis.size, sums, 0);
            for (int i = 0; i < basis.size; i++) {
                System.arraycopy(sums, i * count, residues[i], from, count);
            }
        });
        arithmetic.forEach(basis.size, i -> reduce(residues[i], 1, basis.primes[i]));
        return residues;
    }

    /** Sets each x to {@code x * factor} modulo an odd prime, in [0, prime). The product is at most 2^52. */
    private static void reduce(double[] values, double factor, double prime) {
        // A correctly rounded quotient never reaches the next integer: it is short of it by 1/prime, over an ulp.
        for (int e = 0; e < values.length; e++) {
            double x = values[e] * factor;
            values[e] = x - Math.floor(x / prime) * prime;
        }
    }

    private void recombine(BigBlock c, double[][] product, int from, int count, boolean subtract) {
        double[] y = new double[(basis.size + 1) * count];
        double[] fractions = new double[count];
        for (int i = 0; i < basis.size; i++) {
            System.arraycopy(product[i], from, y, i * count, count);
            double reciprocal = 1 / basis.primes[i];
            for (int e = 0; e < count; e++) {
                fractions[e] += y[i * count + e] * reciprocal;
            }
        }
        for (int e = 0; e < count; e++) {
            // The fractional part is x/M, in [0, 1/4), so rounding errors cannot change t.
            y[basis.size * count + e] = Math.floor(fractions[e] + 0.5);
        }
        double[] limbs = new double[basis.limbs * count];
        engine.prepare(y, 0, basis.size + 1, count).multiply(basis.cofactors, 0, basis.limbs, limbs, 0);
        long[] sums = new long[basis.limbs];
        for (int e = 0; e < count; e++) {
            for (int k = 0; k < sums.length; k++) {
                sums[k] = (long) limbs[k * count + e];
            }
            c.add((from + e) / c.columns(), (from + e) % c.columns(), Limbs.join(sums, basis.width), subtract);
        }
    }
}
