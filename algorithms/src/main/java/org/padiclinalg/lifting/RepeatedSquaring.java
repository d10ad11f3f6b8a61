package org.padiclinalg.lifting;

import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.polynomial.ResidueFactor;
import org.padiclinalg.similarity.InvariantSubspace;

/** For a root of multiplicity m, (M - root)^(mN) is zero on its generalised eigenspace and invertible on the rest. */
public final class RepeatedSquaring {
    private RepeatedSquaring() {}

    /** Returns that space, after about log2(mN) products at full precision. */
    public static InvariantSubspace eigenspace(Block m, ResidueFactor root) {
        Block power = Blocks.minusScalar(m, root.root());
        for (long exponent = 1; exponent < (long) root.multiplicity() * m.ring().precision(); exponent *= 2) {
            power = power.times(power);
        }
        return InvariantSubspace.spannedBy(m, Pluq.inPlace(power).kernel()).orElseThrow();
    }
}
