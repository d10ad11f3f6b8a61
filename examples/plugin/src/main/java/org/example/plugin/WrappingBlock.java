package org.example.plugin;

import java.math.BigInteger;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Layout;
import org.padiclinalg.arithmetic.ResidueRing;

/** The first three methods are all that is required. The last is the one that makes a backend fast. */
final class WrappingBlock extends Block {
    private final long[] words;

    WrappingBlock(ResidueRing ring, long[] words, Layout layout) {
        super(ring, layout);
        this.words = words;
    }

    @Override
    protected Block view(Layout window) {
        return new WrappingBlock(ring(), words, window);
    }

    /** Bits from N up are left to be anything, and dropped here. */
    @Override
    protected BigInteger read(int index) {
        return ring().reduce(BigInteger.valueOf(words[index]));
    }

    @Override
    protected void write(int index, BigInteger residue) {
        words[index] = residue.longValue();
    }

    @Override
    protected void accumulate(Block a, Block b, boolean subtract) {
        if (!(a instanceof WrappingBlock left && b instanceof WrappingBlock right)) {
            super.accumulate(a, b, subtract);
            return;
        }
        for (int i = 0; i < rows(); i++) {
            for (int k = 0; k < a.columns(); k++) {
                long factor = (subtract ? -1 : 1) * left.words[a.layout().index(i, k)];
                for (int j = 0; j < columns(); j++) {
                    words[layout().index(i, j)] +=
                            factor * right.words[b.layout().index(k, j)];
                }
            }
        }
    }
}
