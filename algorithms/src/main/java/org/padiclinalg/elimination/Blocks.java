package org.padiclinalg.elimination;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.work.LocalRings;

/** Small constructions on blocks. Each returns new storage, unless it says otherwise. */
public final class Blocks {
    private Blocks() {}

    /** Returns M - c I. */
    public static Block minusScalar(Block m, BigInteger c) {
        Block shifted = m.copy();
        shifted.diagonal().addScalar(c.negate());
        return shifted;
    }

    /** Returns the block modulo p. */
    public static Block residue(Block m) {
        return atPrecision(m, 1);
    }

    /** Returns the block modulo p^digits, or the lift that adds nothing to its digits. */
    public static Block atPrecision(Block m, int digits) {
        return m.copyIn(LocalRings.withPrecision(m.ring(), digits));
    }

    /** Returns some columns of the identity of a size. */
    public static Block unitColumns(ResidueRing ring, int size, int[] columns) {
        Block units = ring.zero(size, columns.length);
        IntStream.range(0, columns.length).forEach(c -> units.set(columns[c], c, 1));
        return units;
    }

    /** Returns the blocks side by side; there is at least one. */
    public static Block beside(List<Block> parts) {
        Block first = parts.get(0);
        Block whole = first.ring()
                .zero(first.rows(), parts.stream().mapToInt(Block::columns).sum());
        int at = 0;
        for (Block part : parts) {
            whole.columnRange(at, at + part.columns()).assign(part);
            at += part.columns();
        }
        return whole;
    }

    /** Returns the first rows after a permutation. */
    public static Block firstRows(Block m, Permutation order, int count) {
        return rows(m, IntStream.range(0, count).map(order::source).toArray());
    }

    /** Returns the entries divided by a pivot, whose valuation is below N and no more than theirs. */
    public static Block dividedBy(Block entries, BigInteger pivot) {
        ResidueRing ring = entries.ring();
        int valuation = LocalRings.valuation(ring, pivot);
        Block quotients = entries.copy();
        quotients.divideByPrimePower(valuation);
        quotients.scale(ring.inverse(
                valuation == 0 ? pivot : pivot.divide(ring.modulus().power(valuation))));
        return quotients;
    }

    /** Tells whether every entry more than {@code band} places below the diagonal is zero. */
    public static boolean isZeroBelow(Block m, int band) {
        for (int i = band + 1; i < m.rows(); i++) {
            if (!m.block(i, i + 1, 0, Math.min(m.columns(), i - band)).isZero()) {
                return false;
            }
        }
        return true;
    }

    /** Returns these rows and columns. */
    public static Block select(Block m, int[] rows, int[] columns) {
        return rows(rows(m, rows).transposed(), columns).transposed();
    }

    /** Returns the block diagonal matrix of some square blocks, in a ring. */
    public static Block directSum(ResidueRing ring, List<Block> parts) {
        int size = parts.stream().mapToInt(Block::rows).sum();
        Block sum = ring.zero(size, size);
        int at = 0;
        for (Block part : parts) {
            sum.block(at, at + part.rows(), at, at + part.rows()).assign(part);
            at += part.rows();
        }
        return sum;
    }

    /** Returns a scalar as a block of one entry, in which form it can move to another precision. */
    public static Block ofScalar(ResidueRing ring, BigInteger scalar) {
        Block block = ring.zero(1, 1);
        block.set(0, 0, scalar);
        return block;
    }

    /** Divides each column by the largest power of p that leaves it integral, in place, and returns the block. */
    public static Block makePrimitive(Block columns) {
        for (int j = 0; j < columns.columns(); j++) {
            columns.column(j)
                    .divideByPrimePower(columns.column(j).leastValuation().valuation());
        }
        return columns;
    }

    /** Returns some rows. */
    public static Block rows(Block m, int[] rows) {
        Block lines = m.ring().zero(rows.length, m.columns());
        IntStream.range(0, rows.length).forEach(i -> lines.row(i).assign(m.row(rows[i])));
        return lines;
    }
}
