package org.padiclinalg.dgemm;

import java.util.Arrays;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;

/** Large products of long residues: one dgemm modulo each prime of a {@link ResidueBasis}. */
public final class MultimodularProduct {
    /** A product whose residues would take more doubles than this is cut in two. */
    private static final long MAX_DOUBLES = 1 << 24;

    /** Deeper products are cut as well, so that the primes stay large and never run out. */
    private static final int MAX_DEPTH = 1 << 12;

    /** The entries that are converted together, within the cache. */
    private static final int BATCH = 192;

    private final Format format;
    private final ResidueBasis basis;
    private final Arithmetic arithmetic;

    /** How a backend writes the residues of one ring in limbs. Limb k of entry e of a batch is {@code limbs[k * count + e]}. */
    public interface Format {
        /** Returns primes enough for sums of this many products. */
        ResidueBasis basis(int depth);

        /** Returns the radix of the limbs. If it is above the one that is offered, the primes become smaller. */
        long radix(long largest);

        /** Returns how many limbs a residue has. */
        int limbs(long radix);

        /** Writes the limbs of some entries, which are numbered row by row. */
        void split(Block block, int from, int count, long radix, double[] limbs);

        /** Adds or subtracts integers, whose limbs may be anything from 0 to 2^52. */
        void add(Block block, int from, int count, long radix, double[] limbs, boolean subtract);
    }

    private MultimodularProduct(Format format, Block c, int depth) {
        this.format = format;
        basis = format.basis(depth);
        arithmetic = c.ring().arithmetic();
    }

    /** Stores ab in c. The engine is chosen each time, since a faster one may have started. */
    private void multiply(double[] a, double[] b, double[] c, int rows, int depth, int columns) {
        Arrays.fill(c, 0, rows * columns, 0);
        Engines.forWork(arithmetic, (long) rows * depth * columns, Math.min(depth, Math.min(rows, columns)))
                .prepare(b, 0, depth, columns)
                .addProduct(a, 0, rows, c, 0);
    }

    /** Adds or subtracts ab. All three are blocks of the format's ring. */
    public static void accumulate(Block c, Block a, Block b, boolean subtract, Format format) {
        int rows = c.rows();
        int depth = a.columns();
        int columns = c.columns();
        int bits = c.ring().modulus().value().bitLength();
        long doubles = ((long) rows * depth + (long) depth * columns + (long) rows * columns) * (bits / 10 + 1);
        if (doubles <= MAX_DOUBLES && depth <= MAX_DEPTH) {
            new MultimodularProduct(format, c, depth).run(c, a, b, subtract);
        } else if (depth > MAX_DEPTH || depth > Math.max(rows, columns)) {
            accumulate(c, a.columnRange(0, depth / 2), b.rowRange(0, depth / 2), subtract, format);
            accumulate(c, a.columnRange(depth / 2, depth), b.rowRange(depth / 2, depth), subtract, format);
        } else if (rows >= columns) {
            accumulate(c.rowRange(0, rows / 2), a.rowRange(0, rows / 2), b, subtract, format);
            accumulate(c.rowRange(rows / 2, rows), a.rowRange(rows / 2, rows), b, subtract, format);
        } else {
            accumulate(c.transposed(), b.transposed(), a.transposed(), subtract, format);
        }
    }

    private void run(Block c, Block a, Block b, boolean subtract) {
        double[][] left = residues(a);
        double[][] right = residues(b);
        int entries = c.rows() * c.columns();
        double[][] product = new double[basis.size][];
        arithmetic.forEach(basis.size, i -> {
            double[] y = new double[entries];
            multiply(left[i], right[i], y, a.rows(), b.rows(), b.columns());
            balance(y, basis.primes[i]);
            scale(y, basis.inverses[i], basis.primes[i]);
            product[i] = y;
        });
        inBatches(entries, (from, count, scratch) -> recombine(c, product, from, count, scratch, subtract));
    }

    private interface BatchTask {
        void run(int from, int count, double[][] scratch);
    }

    /** Gives each thread a share of the batches, and room for the limbs and the residues of one. */
    private void inBatches(int entries, BatchTask task) {
        int batches = (entries + BATCH - 1) / BATCH;
        int shares = Math.min(batches, arithmetic.threads());
        arithmetic.forEach(shares, share -> {
            double[][] scratch = {new double[basis.limbs * BATCH], new double[(basis.size + 1) * BATCH]};
            for (int batch = batches * share / shares; batch < batches * (share + 1) / shares; batch++) {
                task.run(batch * BATCH, Math.min(BATCH, entries - batch * BATCH), scratch);
            }
        });
    }

    /** Returns the block modulo each prime. */
    private double[][] residues(Block block) {
        int entries = block.rows() * block.columns();
        double[][] residues = new double[basis.size][entries];
        inBatches(entries, (from, count, scratch) -> {
            format.split(block, from, count, basis.radix, scratch[0]);
            multiply(basis.powers, scratch[0], scratch[1], basis.size, basis.limbs, count);
            for (int i = 0; i < basis.size; i++) {
                System.arraycopy(scratch[1], i * count, residues[i], from, count);
            }
        });
        arithmetic.forEach(basis.size, i -> balance(residues[i], basis.primes[i]));
        return residues;
    }

    /** Replaces integers of at most 2^52 by congruent ones of at most half a prime, and one more. */
    private static void balance(double[] values, double prime) {
        double inverse = 1 / prime;
        for (int e = 0; e < values.length; e++) {
            values[e] -= (values[e] * inverse + Engine.ROUNDER - Engine.ROUNDER) * prime;
        }
    }

    /** Sets each x to {@code x * factor} modulo a prime, in [0, prime). The offset makes the rounding a floor. */
    private static void scale(double[] values, double factor, double prime) {
        double inverse = 1 / prime;
        double offset = (1 - prime) / 2;
        for (int e = 0; e < values.length; e++) {
            double x = values[e] * factor;
            values[e] = x - ((x + offset) * inverse + Engine.ROUNDER - Engine.ROUNDER) * prime;
        }
    }

    private void recombine(Block c, double[][] product, int from, int count, double[][] scratch, boolean subtract) {
        double[] y = scratch[1];
        double[] fractions = new double[count];
        double[] row = new double[count];
        for (int i = 0; i < basis.size; i++) {
            System.arraycopy(product[i], from, y, i * count, count);
            // C2 vectorises the loop only if both arrays have one index.
            System.arraycopy(product[i], from, row, 0, count);
            addMultiple(fractions, row, 1 / basis.primes[i]);
        }
        for (int e = 0; e < count; e++) {
            // The sum is within 1/4 of an integer, so rounding errors cannot change t.
            y[basis.size * count + e] = fractions[e] + Engine.ROUNDER - Engine.ROUNDER;
        }
        multiply(basis.cofactors, y, scratch[0], basis.limbs, basis.size + 1, count);
        format.add(c, from, count, basis.radix, scratch[0], subtract);
    }

    private static void addMultiple(double[] sums, double[] row, double factor) {
        for (int e = 0; e < sums.length; e++) {
            sums[e] += row[e] * factor;
        }
    }
}
