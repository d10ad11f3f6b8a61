package org.padiclinalg.packed;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.dgemm.VectorSupport;

/**
 * Runs the vector kernels of some moduli on zeros, through all their loops, so that the JIT compiles them.
 *
 * @param <A> the array type
 */
final class KernelSample<A> implements Runnable {
    private static final int LENGTH = 40;

    private final Lanes<A> lanes;
    private final int digits;
    private final List<RowKernel<A>> kernels = new ArrayList<>();

    /** Takes the kernel of 3^digits, and that of 2^digits where it is the same class. */
    KernelSample(Lanes<A> lanes, int digits) {
        this.lanes = lanes;
        this.digits = digits;
    }

    @Override
    public void run() {
        if (kernels.isEmpty()) {
            VectorSupport.module()
                    .ifPresent(api -> KernelSample.class.getModule().addReads(api));
            kernels.add(lanes.vectorKernel(new WordModulus(Modulus.of(BigInteger.valueOf(3), digits))));
            kernels.add(lanes.vectorKernel(new WordModulus(Modulus.of(BigInteger.TWO, digits))));
            kernels.removeIf(kernel -> kernel.getClass() != kernels.get(0).getClass());
        }
        A zeros = lanes.allocate(2 * LENGTH);
        for (RowKernel<A> kernel : kernels) {
            kernel.combine(zeros, LENGTH, zeros, 5, zeros, 0, 1);
            kernel.combine(zeros, LENGTH / 2, zeros, 1, zeros, 0, 1);
            kernel.dots(zeros, 3, zeros, LENGTH, zeros, 0, 1);
            kernel.dots(zeros, 2, zeros, LENGTH / 2, zeros, 0, 1);
        }
    }
}
