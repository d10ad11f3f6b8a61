package org.padiclinalg.packed;

import java.util.Arrays;
import org.padiclinalg.dgemm.VectorGate;

/** Narrow lanes: twice the entries in a register, and half the traffic to memory. */
final class IntLanes implements Lanes<int[]> {
    /** Up to here 128 products fit in an int. */
    static final int MAX_MODULUS = 1 << 12;

    private static final VectorGate GATE = new VectorGate(new KernelSample<>(new IntLanes(), 5), 1L << 26);
    private static final ThreadLocal<Scratch<int[]>> SCRATCH =
            ThreadLocal.withInitial(() -> new Scratch<>(new IntLanes()));

    @Override
    public int[] allocate(int length) {
        return new int[length + PADDING / Integer.BYTES];
    }

    @Override
    public void negate(int[] array, int length, long modulus) {
        int q = (int) modulus;
        for (int i = 0; i < length; i++) {
            array[i] = (q & (-array[i] >> 31)) - array[i];
        }
    }

    @Override
    public long get(int[] array, int index) {
        return array[index];
    }

    @Override
    public void set(int[] array, int index, long value) {
        array[index] = (int) value;
    }

    @Override
    public void copy(int[] source, int from, int fromStep, int[] target, int to, int toStep, int length) {
        if (fromStep == 1 && toStep == 1) {
            System.arraycopy(source, from, target, to, length);
        } else {
            for (int i = 0; i < length; i++) {
                target[to + i * toStep] = source[from + i * fromStep];
            }
        }
    }

    @Override
    public void clear(int[] array, int from, int to) {
        Arrays.fill(array, from, to, 0);
    }

    @Override
    public RowKernel<int[]> plainKernel(WordModulus modulus) {
        return new PlainIntKernel(modulus);
    }

    @Override
    public RowKernel<int[]> vectorKernel(WordModulus modulus) {
        return VectorIntKernel.create(modulus);
    }

    @Override
    public VectorGate gate(WordModulus modulus) {
        return GATE;
    }

    @Override
    public Scratch<int[]> scratch() {
        return SCRATCH.get();
    }
}
