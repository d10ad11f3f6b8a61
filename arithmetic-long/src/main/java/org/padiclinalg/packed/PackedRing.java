package org.padiclinalg.packed;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Backend;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Layout;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.dgemm.VectorSupport;

/**
 * Z/p^N on one kind of lanes.
 *
 * @param <A> the array type
 */
final class PackedRing<A> extends ResidueRing {
    /** Shorter rows do not fill a register. */
    private static final int VECTOR_LENGTH = 16;

    final WordModulus word;
    final Lanes<A> lanes;
    private final RowKernel<A> plain;
    /** Set by whichever thread needs it first; kernels are immutable. */
    private @Nullable RowKernel<A> vector;

    PackedRing(Backend backend, Modulus modulus, Arithmetic arithmetic, WordModulus word, Lanes<A> lanes) {
        super(backend, modulus, arithmetic);
        this.word = word;
        this.lanes = lanes;
        plain = lanes.plainKernel(word);
    }

    /** Returns the kernel for this many contiguous runs of this length. */
    RowKernel<A> kernel(int length, long runs) {
        if (length < VECTOR_LENGTH || !lanes.gate(word).admits(runs * length, arithmetic())) {
            return plain;
        }
        RowKernel<A> kernel = vector;
        if (kernel == null) {
            VectorSupport.module().ifPresent(api -> PackedRing.class.getModule().addReads(api));
            kernel = lanes.vectorKernel(word);
            vector = kernel;
        }
        return kernel;
    }

    @Override
    protected Block allocate(Layout layout) {
        return new PackedBlock<>(this, lanes.allocate(layout.rows() * layout.columns()), layout);
    }

    long residue(long x) {
        return x >= 0 ? word.reduce(x) : word.negate(word.reduce(word.reduce(~x) + 1));
    }

    long residue(BigInteger x) {
        return x.bitLength() < Long.SIZE ? residue(x.longValue()) : word.reduce(x);
    }

    @Override
    public BigInteger reduce(BigInteger x) {
        return BigInteger.valueOf(residue(x));
    }

    @Override
    public BigInteger inverse(BigInteger unit) {
        return BigInteger.valueOf(word.invert(residue(unit)));
    }
}
