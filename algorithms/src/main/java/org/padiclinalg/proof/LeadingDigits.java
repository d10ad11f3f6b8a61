package org.padiclinalg.proof;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.function.Supplier;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.work.LocalRings;
import org.padiclinalg.work.Valuations;

/** The valuation and the first digit of each entry of a block. */
public final class LeadingDigits {
    private final Block block;
    private final long shift;
    private final long[][] valuations;

    /** The least valuation in each row, and the digits in that place. Most of the digits that are asked for are among these. */
    private final long[] ofRows;

    private final Supplier<Block> byRows = Suppliers.memoize(this::digitsOfRows);

    /** Picks some entries of a matrix. */
    public interface Choice {
        boolean has(int i, int j);
    }

    /** Takes the matrix π^shift times a block, which must not change afterwards. */
    public LeadingDigits(Block block, long shift) {
        this.block = block;
        this.shift = shift;
        valuations = Valuations.of(block, shift);
        ofRows = Arrays.stream(valuations).mapToLong(Longs::min).toArray();
    }

    /** Returns the valuation of an entry, or a lower bound if it is zero in its ring. */
    public long valuation(int i, int j) {
        return valuations[i][j];
    }

    private Block digitsOfRows() {
        Block digits = LocalRings.withPrecision(block.ring(), 1).zero(block.rows(), block.columns());
        for (int from = 0, to = 1; from < ofRows.length; to++) {
            if (to == ofRows.length || ofRows[to] != ofRows[from]) {
                digits.rowRange(from, to).assign(digits(block.rowRange(from, to), ofRows[from] - shift));
                from = to;
            }
        }
        return digits;
    }

    /** Returns the digits of π^place in a block that this power divides. */
    static Block digits(Block entries, long place) {
        if (place == 0) {
            return Blocks.residue(entries);
        }
        Block quotients = entries.copy();
        Valuations.shift(quotients, -place);
        return Blocks.residue(quotients);
    }

    /** Returns the diagonal block [from, to) over the residue field, with the first digit of each chosen entry and zeros. */
    public Block of(int from, int to, Choice chosen) {
        Block digits = byRows.get().block(from, to, from, to).copy();
        for (int i = from; i < to; i++) {
            for (int j = from; j < to; j++) {
                boolean present = valuations[i][j] == ofRows[i];
                if (chosen.has(i, j) == present) {
                    continue;
                }
                if (present) {
                    digits.set(i - from, j - from, 0);
                } else {
                    digits.block(i - from, i - from + 1, j - from, j - from + 1)
                            .assign(digits(block.block(i, i + 1, j, j + 1), valuations[i][j] - shift));
                }
            }
        }
        return digits;
    }
}
