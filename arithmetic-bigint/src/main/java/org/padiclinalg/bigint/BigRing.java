package org.padiclinalg.bigint;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Backend;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Layout;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.dgemm.ResidueBasis;

/** Z/p^N on arrays of BigInteger. */
final class BigRing extends ResidueRing {
    final int bits;
    private final BigInteger q;
    private final Map<Integer, ResidueBasis> bases = new ConcurrentHashMap<>();

    BigRing(Backend backend, Modulus modulus, Arithmetic arithmetic) {
        super(backend, modulus, arithmetic);
        q = modulus.value();
        bits = q.bitLength();
    }

    @Override
    protected Block allocate(Layout layout) {
        BigInteger[] data = new BigInteger[layout.rows() * layout.columns()];
        Arrays.fill(data, BigInteger.ZERO);
        return new BigBlock(this, data, layout, null);
    }

    /** Returns {@code residue + term} or {@code residue - term}, reduced. */
    BigInteger add(BigInteger residue, BigInteger term, boolean subtract) {
        if (term.signum() == 0) {
            return residue;
        }
        if (!subtract) {
            return reduce(residue.add(term));
        }
        BigInteger difference = residue.subtract(reduce(term));
        return difference.signum() < 0 ? difference.add(q) : difference;
    }

    /** Returns primes enough for sums of this many products. */
    ResidueBasis basis(int depth) {
        return bases.computeIfAbsent(
                ResidueBasis.logDepth(depth), logDepth -> new ResidueBasis(this, logDepth, new BinaryLimbs(this)));
    }
}
