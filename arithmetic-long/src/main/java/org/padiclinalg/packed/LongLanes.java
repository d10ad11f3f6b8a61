package org.padiclinalg.packed;

import java.util.Arrays;
import org.padiclinalg.dgemm.VectorGate;

/** Full-width lanes, with a kernel for each range of moduli. */
final class LongLanes implements Lanes<long[]> {
    /** With room for fewer products than this, delaying the reduction does not pay. */
    private static final int MIN_DELAY = 8;

    private static final VectorGate DELAYED = new VectorGate(new KernelSample<>(new LongLanes(), 15), 1L << 28);
    private static final VectorGate QUOTIENTS = new VectorGate(new KernelSample<>(new LongLanes(), 25), 1L << 26);
    private static final ThreadLocal<Scratch<long[]>> SCRATCH =
            ThreadLocal.withInitial(() -> new Scratch<>(new LongLanes()));

    @Override
    public long[] allocate(int length) {
        return new long[length + PADDING / Long.BYTES];
    }

    @Override
    public void negate(long[] array, int length, long modulus) {
        long q = modulus;
        for (int i = 0; i < length; i++) {
            array[i] = (q & (-array[i] >> 63)) - array[i];
        }
    }

    @Override
    public long get(long[] array, int index) {
        return array[index];
    }

    @Override
    public void set(long[] array, int index, long value) {
        array[index] = value;
    }

    @Override
    public void copy(long[] source, int from, int fromStep, long[] target, int to, int toStep, int length) {
        if (fromStep == 1 && toStep == 1) {
            System.arraycopy(source, from, target, to, length);
        } else {
            for (int i = 0; i < length; i++) {
                target[to + i * toStep] = source[from + i * fromStep];
            }
        }
    }

    @Override
    public void clear(long[] array, int from, int to) {
        Arrays.fill(array, from, to, 0);
    }

    @Override
    public RowKernel<long[]> plainKernel(WordModulus modulus) {
        return delays(modulus) ? new PlainLongKernel(modulus) : new MontgomeryKernel(modulus);
    }

    @Override
    public RowKernel<long[]> vectorKernel(WordModulus modulus) {
        if (delays(modulus)) {
            return VectorLongKernel.create(modulus);
        }
        return modulus.value() < VectorQuotientKernel.MAX_MODULUS
                ? VectorQuotientKernel.create(modulus)
                : plainKernel(modulus);
    }

    private static boolean delays(WordModulus modulus) {
        return modulus.productsThatFit(Long.MAX_VALUE) >= MIN_DELAY;
    }

    @Override
    public VectorGate gate(WordModulus modulus) {
        return delays(modulus) ? DELAYED : QUOTIENTS;
    }

    @Override
    public Scratch<long[]> scratch() {
        return SCRATCH.get();
    }
}
